<scenario name="wifi-frames-wait-for-the-gap-to-close" spec="IEEE 802.11 Block Ack">
  <device type="ns3::ApWifiMac">
    <port name="air" link="802.11ac"/>
    <attribute name="EnableBeaconJitter" value="false"/>
  </device>
  <include file="wifi-peer-joins.xml"/>
  <include file="wifi-peer-starts-block-ack.xml"/>

  <ignore port="air"/>
  <send port="air">wlan(qos.tid=0, seq=1) / udp(dstport=1) / phy(ampdu=2)</send>
  <send port="air">wlan(qos.tid=0, seq=2) / udp(dstport=2) / phy(ampdu=2)</send>
  <expect-nothing for="10ms"/>
  <send port="air">wlan(qos.tid=0, seq=0) / udp(dstport=100)</send>
  <expect port="device">udp(dstport=100)</expect>
  <expect port="device">udp(dstport=1)</expect>
  <expect port="device">udp(dstport=2)</expect>
</scenario>
