<!-- The second of ten segments is lost, with 4500 bytes in flight. -->
<scenario name="tcp-fast-recovery-halves-the-window" spec="RFC 5681 3.2; RFC 6582 3.2">
  <default name="ns3::TcpL4Protocol::SocketType" value="ns3::TcpNewReno"/>
  <default name="ns3::TcpL4Protocol::RecoveryType" value="ns3::TcpClassicRecovery"/>
  <include file="tcp-established.xml"/>
  <include file="tcp-send-ten.xml"/>

  <send>tcp(ack=$iss+501)</send>
  <repeat times="3">
    <send after="1ms">tcp(ack=$iss+501)</send>
  </repeat>
  <expect>tcp(seq=$iss+501, len=500)</expect>
  <expect-stat name="s/SlowStartThreshold" value="..2250"/>
  <send after="10ms">tcp(ack=$iss+5001)</send>
  <expect-stat name="s/CongestionWindow" value="1000..2250"/>
</scenario>
