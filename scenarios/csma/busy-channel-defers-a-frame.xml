<scenario name="csma-busy-channel-defers-a-frame" spec="IEEE 802.3 carrier sense">
  <device type="ns3::CsmaNetDevice">
    <port name="wire" link="csma"/>
    <part name="channel"><attribute name="DataRate" value="10Mbps"/></part>
  </device>

  <call port="wire" op="busy" value="200us" at="1ms"/>
  <send port="device" after="10us">udp(dstport=9)</send>
  <expect port="wire" after="190us" within="2ms">udp(dstport=9)</expect>
</scenario>
