<scenario name="wifi-disassociated-station-gets-no-data" spec="IEEE 802.11 association">
  <device type="ns3::ApWifiMac">
    <port name="air" link="802.11a"/>
    <attribute name="EnableBeaconJitter" value="false"/>
  </device>
  <include file="wifi-peer-joins.xml"/>

  <send port="device">udp(dstport=1)</send>
  <expect port="air">wlan(fc.ds=from_ds) / udp(dstport=1)</expect>
  <send port="air" after="1ms">wlan(fc.type_subtype=disassoc)</send>
  <expect port="air" after="16us" within="16us">wlan(fc.type_subtype=ack)</expect>
  <send port="device">udp(dstport=2)</send>
  <expect-nothing for="100ms"/>
</scenario>
