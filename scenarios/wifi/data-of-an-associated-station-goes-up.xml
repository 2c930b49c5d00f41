<scenario name="wifi-data-of-an-associated-station-goes-up" spec="IEEE 802.11 association">
  <device type="ns3::ApWifiMac">
    <port name="air" link="802.11a"/>
    <attribute name="EnableBeaconJitter" value="false"/>
  </device>
  <include file="wifi-peer-joins.xml"/>

  <send port="air">wlan(fc.ds=to_ds) / udp(dstport=9)</send>
  <expect port="air" after="16us" within="16us">wlan(fc.type_subtype=ack)</expect>
  <expect port="device" early="true">udp(dstport=9)</expect>
</scenario>
