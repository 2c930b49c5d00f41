<scenario name="wifi-station-leaves-after-ten-missed-beacons" spec="ns-3 StaWifiMac MaxMissedBeacons">
  <device type="ns3::StaWifiMac"><port name="air" link="802.11a"/></device>
  <include file="wifi-station-joins.xml"/>

  <send port="air" at="200ms">wlan(fc.type_subtype=beacon)</send>
  <expect-stat name="mac/DeAssoc" count="0" after="1023ms"/>
  <expect-stat name="mac/DeAssoc" count="1" after="2ms"/>
</scenario>
