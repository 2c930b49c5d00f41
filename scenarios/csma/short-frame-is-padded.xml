<!-- 64 bytes last 51.2 us at 10 Mb/s. -->
<scenario name="csma-short-frame-is-padded" spec="IEEE 802.3 frame format">
  <device type="ns3::CsmaNetDevice">
    <port name="wire" link="csma"/>
    <part name="channel"><attribute name="DataRate" value="10Mbps"/></part>
  </device>

  <send port="device" at="1ms">udp(dstport=9)</send>
  <expect port="wire" at="1ms">udp(dstport=9) / phy(duration=51200ns)</expect>
</scenario>
