<scenario name="tcp-idle-connection-restarts-from-the-initial-window" spec="RFC 5681 4.1; RFC 6928 2">
  <default name="ns3::TcpL4Protocol::SocketType" value="ns3::TcpNewReno"/>
  <include file="tcp-established.xml"/>
  <include file="tcp-send-ten.xml"/>

  <send after="10ms">tcp(ack=$iss+5001)</send>
  <send after="10s" port="s">payload(size=10000)</send>
  <repeat times="10">
    <expect within="1ms">tcp(len=500)</expect>
  </repeat>
  <known-fault instead="tcp(seq=$iss+10001, len=500)"
               ref="the window is kept however long the pause"/>
  <expect-nothing for="100ms"/>
</scenario>
