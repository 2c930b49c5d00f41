<scenario name="tcp-sack-of-the-oldest-segment-is-survived" spec="RFC 1122 1.2.2">
  <include file="tcp-node.xml"/>
  <include file="tcp-connect-sack.xml"/>
  <send port="s">payload(size=100)</send>
  <expect>tcp(seq=$iss+1, len=100)</expect>

  <known-fault instead="crash"
               assertions="true" ref="TcpTxBuffer::Update asserts that it is never SACKed"/>
  <send>tcp(ack=$iss+1, sack(le=$iss+1, re=$iss+101))</send>
  <send>tcp(ack=$iss+101)</send>
  <send port="s">payload(size=100)</send>
  <expect>tcp(seq=$iss+101, len=100)</expect>
</scenario>
