<scenario name="tcp-third-duplicate-ack-retransmits" spec="RFC 5681 3.2">
  <include file="tcp-established.xml"/>
  <!-- Linux takes the first acknowledgement after the handshake for a window update. -->
  <send>tcp(flags=ack)</send>
  <include file="tcp-send-ten.xml"/>

  <repeat times="2">
    <send>tcp(ack=$iss+1)</send>
    <expect-nothing for="10ms"/>
  </repeat>
  <send>tcp(ack=$iss+1)</send>
  <expect within="1ms">tcp(seq=$iss+1, len=500)</expect>
</scenario>
