<scenario name="tcp-path-mtu-report-shrinks-segments" spec="RFC 1191 6.4">
  <default name="ns3::TcpSocket::SegmentSize" value="1460"/>
  <include file="tcp-node.xml"/>
  <include file="tcp-accept.xml"/>

  <send port="s">payload(size=1460)</send>
  <expect>tcp(seq=$iss+1, len=1460)</expect>
  <send after="5ms">icmp(type=3, code=4, mtu=1200) / ip / tcp(srcport=1000, dstport=4000, seq=$iss+1)</send>
  <expect-stat name="ipv4/LocalDeliver" count="3"/>
  <known-fault instead="tcp(seq=$iss+1, len=1460)" ref="TCP has no path MTU discovery"/>
  <expect within="3s">tcp(seq=$iss+1, len=1160)</expect>
</scenario>
