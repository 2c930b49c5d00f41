<scenario name="wifi-queued-frames-go-in-one-ampdu" spec="IEEE 802.11 aggregation">
  <device type="ns3::ApWifiMac">
    <port name="air" link="802.11ac"/>
    <attribute name="EnableBeaconJitter" value="false"/>
  </device>
  <include file="wifi-peer-joins.xml"/>
  <include file="wifi-model-starts-block-ack.xml"/>

  <call port="air" op="busy" value="1ms"/>
  <repeat times="3"><send port="device" after="100us">udp(dstport=9)</send></repeat>
  <repeat times="3"><expect port="air">wlan(qos.ack=normal) / udp(dstport=9) / phy(ampdu=3)</expect></repeat>
  <expect-nothing for="10ms"/>
</scenario>
