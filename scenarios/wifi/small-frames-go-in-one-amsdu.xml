<!-- Each subframe has 14 bytes of header, 8 of LLC and 30 of IP. -->
<scenario name="wifi-small-frames-go-in-one-amsdu" spec="IEEE 802.11 aggregation">
  <device type="ns3::ApWifiMac">
    <port name="air" link="802.11ac"/>
    <attribute name="EnableBeaconJitter" value="false"/>
  </device>
  <include file="wifi-peer-joins.xml"/>
  <include file="wifi-model-starts-block-ack.xml"/>

  <set name="mac/BE_MaxAmsduSize" value="3839"/>
  <call port="air" op="busy" value="1ms"/>
  <repeat times="2"><send port="device" after="100us">udp(dstport=9) / payload(size=2)</send></repeat>
  <expect port="air">wlan(qos.amsdupresent=1) / payload(size=104)</expect>
  <expect-nothing for="10ms"/>
</scenario>
