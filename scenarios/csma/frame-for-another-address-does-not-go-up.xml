<scenario name="csma-frame-for-another-address-does-not-go-up" spec="IEEE 802.3 address filter">
  <device type="ns3::CsmaNetDevice">
    <port name="wire" link="csma"/>
    <part name="channel"><attribute name="DataRate" value="10Mbps"/></part>
  </device>

  <send port="wire" at="1ms">eth(dst=00:00:00:00:00:09) / udp(dstport=8)</send>
  <send port="wire" after="1ms">udp(dstport=9)</send>
  <expect port="device">udp(dstport=9)</expect>
</scenario>
