<scenario name="wifi-block-ack-request-moves-the-window" spec="IEEE 802.11 Block Ack">
  <device type="ns3::ApWifiMac">
    <port name="air" link="802.11ac"/>
    <attribute name="EnableBeaconJitter" value="false"/>
  </device>
  <include file="wifi-peer-joins.xml"/>
  <include file="wifi-peer-starts-block-ack.xml"/>

  <send port="air">wlan(qos.tid=0, seq=1) / udp(dstport=1)</send>
  <expect port="air" after="16us" within="16us">wlan(fc.type_subtype=ack)</expect>
  <expect-nothing for="10ms"/>
  <send port="air">wlan(fc.type_subtype=block_ack_req, ssc.sequence=1)</send>
  <expect port="air" after="16us" within="16us">wlan(fc.type_subtype=block_ack, ssc.sequence=1)</expect>
  <expect port="device" early="true">udp(dstport=1)</expect>
</scenario>
