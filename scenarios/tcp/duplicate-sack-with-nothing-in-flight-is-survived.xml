<!-- The peer reports that the one segment came twice. -->
<scenario name="tcp-duplicate-sack-with-nothing-in-flight-is-survived" spec="RFC 2883 4">
  <include file="tcp-node.xml"/>
  <include file="tcp-connect-sack.xml"/>
  <send port="s">payload(size=100)</send>
  <expect>tcp(seq=$iss+1, len=100)</expect>
  <send after="10ms">tcp(ack=$iss+101)</send>

  <known-fault instead="crash"
               assertions="true" ref="an assertion in TcpTxBuffer::Update reads the first of no segments"/>
  <send>tcp(ack=$iss+101, sack(le=$iss+1, re=$iss+101))</send>
  <send port="s">payload(size=100)</send>
  <expect>tcp(seq=$iss+101, len=100)</expect>
</scenario>
