<!-- Under the agreement, frame 1 would wait for frame 0. -->
<scenario name="wifi-delba-ends-the-reordering" spec="IEEE 802.11 Block Ack">
  <device type="ns3::ApWifiMac">
    <port name="air" link="802.11ac"/>
    <attribute name="EnableBeaconJitter" value="false"/>
  </device>
  <include file="wifi-peer-joins.xml"/>
  <include file="wifi-peer-starts-block-ack.xml"/>

  <send port="air">wlan(action_code=delba)</send>
  <expect port="air" after="16us" within="16us">wlan(fc.type_subtype=ack)</expect>
  <send port="air" after="1ms">wlan(qos.tid=0, seq=1) / udp(dstport=1)</send>
  <expect port="air" after="16us" within="16us">wlan(fc.type_subtype=ack)</expect>
  <expect port="device" early="true">udp(dstport=1)</expect>
</scenario>
