<scenario name="tcp-fast-recovery-halves-the-window" spec="RFC 5681 3.2; RFC 6582 3.2">
  <default name="ns3::TcpL4Protocol::SocketType" value="ns3::TcpNewReno"/>
  <default name="ns3::TcpL4Protocol::RecoveryType" value="ns3::TcpClassicRecovery"/>
  <include file="tcp-established.xml"/>
  <include file="tcp-send-ten.xml"/>

  <repeat times="3">
    <send after="1ms">tcp(ack=$iss+1)</send>
  </repeat>
  <expect>tcp(seq=$iss+1, len=500)</expect>
  <expect-stat name="s/SlowStartThreshold" value="..2500"/>
  <send after="10ms">tcp(ack=$iss+5001)</send>
  <expect-stat name="s/CongestionWindow" value="1000..2500"/>
</scenario>
