<scenario name="tcp-zero-window-with-nothing-to-send-is-survived" spec="RFC 9293 3.8.6.1">
  <include file="tcp-established.xml"/>
  <ignore>tcp(len=0)</ignore>

  <send>tcp(flags=ack, window_size_value=0)</send>
  <known-fault instead="crash" ref="PersistTimeout takes a byte from an empty buffer"/>
  <wait for="10s"/>
  <send>tcp(flags=ack, window_size_value=5000)</send>
  <send port="s">payload(size=100)</send>
  <expect>tcp(seq=$iss+1, len=100)</expect>
</scenario>
