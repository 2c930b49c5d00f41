<!-- After an acknowledgement of data that was never sent, three duplicates report a real loss. -->
<scenario name="tcp-refused-ack-does-not-move-the-retransmission" spec="RFC 9293 3.10.7.4">
  <include file="tcp-established.xml"/>
  <include file="tcp-send-ten.xml"/>
  <send after="1ms">tcp(ack=$iss+9001)</send>
  <expect within="500ms">tcp(flags=ack, len=0)</expect>

  <known-fault instead="crash"
               since="3.41" ref="EnterRecovery resends from the highest acknowledgement seen"/>
  <repeat times="3">
    <send after="1ms">tcp(ack=$iss+1)</send>
  </repeat>
  <expect within="2s">tcp(seq=$iss+1, len=500)</expect>
</scenario>
