<scenario name="point-to-point-corrupt-frame-is-dropped" spec="ns-3 PointToPointNetDevice">
  <device type="ns3::PointToPointNetDevice">
    <port name="wire" link="ppp"/>
    <attribute name="DataRate" value="1Mbps"/>
  </device>

  <send port="wire" at="1ms">udp(dstport=8) / phy(corrupt=1)</send>
  <send port="wire">udp(dstport=9)</send>
  <expect port="device">udp(dstport=9)</expect>
  <expect-stat name="device/PhyRxDrop" count="1"/>
</scenario>
