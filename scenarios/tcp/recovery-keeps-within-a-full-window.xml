<!-- Ten segments fill the peer's window exactly, and more data waits. The first is lost. -->
<scenario name="tcp-recovery-keeps-within-a-full-window" spec="RFC 5681 3.2">
  <include file="tcp-established.xml"/>
  <send>tcp(flags=ack, window_size_value=5000)</send>
  <include file="tcp-send-ten.xml"/>
  <send port="s">payload(size=5000)</send>
  <ignore>tcp(seq=$iss+1, len=500)</ignore>

  <known-fault instead="crash" fixed-in="3.41" ref="ns-3 issue 991"/>
  <repeat times="9">
    <send after="1ms">tcp(ack=$iss+1, window_size_value=5000)</send>
  </repeat>
  <expect-nothing for="100ms"/>
</scenario>
