<!-- 30 bytes last 240 us. -->
<scenario name="point-to-point-frame-goes-up-after-the-delay" spec="ns-3 PointToPointChannel">
  <device type="ns3::PointToPointNetDevice">
    <port name="wire" link="ppp"/>
    <attribute name="DataRate" value="1Mbps"/>
    <part name="channel"><attribute name="Delay" value="2ms"/></part>
  </device>

  <send port="wire" at="1ms">udp(dstport=9)</send>
  <expect port="device" at="3240us">udp(dstport=9)</expect>
</scenario>
