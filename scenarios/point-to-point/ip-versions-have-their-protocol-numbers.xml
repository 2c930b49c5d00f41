<scenario name="point-to-point-ip-versions-have-their-protocol-numbers" spec="RFC 1661 2">
  <device type="ns3::PointToPointNetDevice">
    <port name="wire" link="ppp"/>
    <attribute name="DataRate" value="1Mbps"/>
  </device>

  <send port="device" at="1ms">ip / udp(dstport=4)</send>
  <expect port="wire">ppp(protocol=0x0021) / udp(dstport=4)</expect>
  <send port="device">ipv6 / udp(dstport=6)</send>
  <expect port="wire">ppp(protocol=0x0057) / udp(dstport=6)</expect>
</scenario>
