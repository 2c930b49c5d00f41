<scenario name="wifi-ampdu-keeps-to-its-size-limit" spec="IEEE 802.11 aggregation">
  <device type="ns3::ApWifiMac">
    <port name="air" link="802.11ac"/>
    <attribute name="EnableBeaconJitter" value="false"/>
    <attribute name="BE_MaxAmpduSize" value="1200"/>
  </device>
  <include file="wifi-peer-joins.xml"/>
  <include file="wifi-model-starts-block-ack.xml"/>

  <call port="air" op="busy" value="1ms"/>
  <repeat times="4"><send port="device" after="100us">udp(dstport=9) / payload(size=500)</send></repeat>
  <repeat times="4"><expect port="air">udp(dstport=9) / phy(ampdu=2)</expect></repeat>
  <expect-nothing for="10ms"/>
</scenario>
