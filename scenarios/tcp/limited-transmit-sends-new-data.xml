<scenario name="tcp-limited-transmit-sends-new-data" spec="RFC 3042 2">
  <include file="tcp-established.xml"/>
  <!-- Linux takes the first acknowledgement after the handshake for a window update. -->
  <send>tcp(flags=ack)</send>
  <include file="tcp-send-ten.xml"/>

  <send port="s">payload(size=2000)</send>
  <expect-nothing for="10ms"/>
  <send>tcp(ack=$iss+1)</send>
  <expect within="1ms">tcp(seq=$iss+5001, len=500)</expect>
  <expect-nothing for="10ms"/>
  <send>tcp(ack=$iss+1)</send>
  <expect within="1ms">tcp(seq=$iss+5501, len=500)</expect>
  <expect-nothing for="10ms"/>
</scenario>
