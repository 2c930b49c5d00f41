<scenario name="tcp-application-hears-that-no-one-answers" spec="RFC 9293 3.8.3">
  <default name="ns3::TcpSocket::ConnTimeout" value="1s"/>
  <default name="ns3::TcpSocket::ConnCount" value="2"/>
  <include file="tcp-node.xml"/>

  <call port="s" op="connect" to="10.0.0.2:80"/>
  <expect at="0s">tcp(flags=syn)</expect>
  <expect at="1s">tcp(flags=syn)</expect>
  <expect-event is="connect-failed" at="3s"/>
</scenario>
