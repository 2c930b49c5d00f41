<scenario name="csma-frame-with-a-wrong-fcs-is-dropped" spec="IEEE 802.3 frame format">
  <global name="ChecksumEnabled" value="true"/>
  <device type="ns3::CsmaNetDevice">
    <port name="wire" link="csma"/>
    <part name="channel"><attribute name="DataRate" value="10Mbps"/></part>
  </device>

  <send port="wire" at="1ms">udp(dstport=8) / phy(bad_fcs=1)</send>
  <send port="wire" after="1ms">udp(dstport=9)</send>
  <expect port="device">udp(dstport=9)</expect>
</scenario>
