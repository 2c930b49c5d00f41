<scenario name="point-to-point-full-queue-drops-a-frame" spec="ns-3 PointToPointNetDevice">
  <device type="ns3::PointToPointNetDevice">
    <port name="wire" link="ppp"/>
    <attribute name="DataRate" value="1Mbps"/>
    <part name="queue"><attribute name="MaxSize" value="1p"/></part>
  </device>

  <repeat times="3"><send port="device">udp(dstport=9)</send></repeat>
  <repeat times="2"><expect port="wire" within="1us">udp(dstport=9)</expect></repeat>
  <expect-nothing for="10ms"/>
  <expect-stat name="device/MacTxDrop" count="1"/>
</scenario>
