<!-- The second and the fourth of ten segments are lost. -->
<scenario name="tcp-partial-ack-retransmits-the-next-hole" spec="RFC 6582 3.2">
  <default name="ns3::TcpL4Protocol::SocketType" value="ns3::TcpNewReno"/>
  <default name="ns3::TcpL4Protocol::RecoveryType" value="ns3::TcpClassicRecovery"/>
  <include file="tcp-established.xml"/>
  <include file="tcp-send-ten.xml"/>

  <send>tcp(ack=$iss+501)</send>
  <repeat times="7">
    <send>tcp(ack=$iss+501)</send>
  </repeat>
  <expect>tcp(seq=$iss+501, len=500)</expect>
  <send after="10ms">tcp(ack=$iss+1501)</send>
  <expect within="1ms">tcp(seq=$iss+1501, len=500)</expect>
  <expect-nothing for="100ms"/>
</scenario>
