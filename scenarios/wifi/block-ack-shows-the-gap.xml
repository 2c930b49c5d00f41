<scenario name="wifi-block-ack-shows-the-gap" spec="IEEE 802.11 Block Ack">
  <device type="ns3::ApWifiMac">
    <port name="air" link="802.11ac"/>
    <attribute name="EnableBeaconJitter" value="false"/>
  </device>
  <include file="wifi-peer-joins.xml"/>
  <include file="wifi-peer-starts-block-ack.xml"/>

  <ignore port="device"/>
  <send port="air">wlan(qos.tid=0, seq=0) / udp(dstport=9) / phy(ampdu=3)</send>
  <send port="air">wlan(qos.tid=0, seq=1) / udp(dstport=9) / phy(ampdu=3)</send>
  <send port="air">wlan(qos.tid=0, seq=3) / udp(dstport=9) / phy(ampdu=3)</send>
  <expect port="air" after="16us" within="16us">
    wlan(fc.type_subtype=block_ack, ssc.sequence=0, ba.bm='0b00000000000000')
  </expect>
</scenario>
