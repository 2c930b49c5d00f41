<scenario name="wifi-station-that-stays-awake-says-so" spec="IEEE 802.11 power management">
  <device type="ns3::StaWifiMac"><port name="air" link="802.11a"/></device>
  <include file="wifi-station-joins.xml"/>

  <send port="device">udp(dstport=9)</send>
  <expect port="air">wlan(fc.pwrmgt=0) / udp(dstport=9)</expect>
</scenario>
