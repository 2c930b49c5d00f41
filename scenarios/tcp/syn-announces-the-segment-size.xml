<scenario name="tcp-syn-announces-the-segment-size" spec="RFC 9293 3.7.1">
  <default name="ns3::TcpSocket::SegmentSize" value="1460"/>
  <include file="tcp-node.xml"/>

  <call port="s" op="connect" to="10.0.0.2:80"/>
  <known-fault instead="tcp(flags=syn, !options.mss_val)" ref="the MSS option is not sent"/>
  <expect>tcp(flags=syn, options.mss_val=1460)</expect>
</scenario>
