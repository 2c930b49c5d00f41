<scenario name="point-to-point-both-ends-send-at-once" spec="ns-3 PointToPointChannel">
  <device type="ns3::PointToPointNetDevice">
    <port name="wire" link="ppp"/>
    <attribute name="DataRate" value="1Mbps"/>
  </device>

  <send port="device" at="1ms">udp(dstport=1)</send>
  <send port="wire">udp(dstport=2)</send>
  <expect port="wire" at="1ms">udp(dstport=1)</expect>
  <expect port="device" at="1240us">udp(dstport=2)</expect>
</scenario>
