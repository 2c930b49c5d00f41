<scenario name="tcp-window-update-is-no-duplicate-ack" spec="RFC 5681 2">
  <include file="tcp-established.xml"/>
  <include file="tcp-send-ten.xml"/>

  <send after="10ms">tcp(ack=$iss+1, window_size_value=30000)</send>
  <send>tcp(ack=$iss+1, window_size_value=40000)</send>
  <send>tcp(ack=$iss+1, window_size_value=50000)</send>
  <known-fault instead="tcp(seq=$iss+1, len=500)" ref="the window is not compared"/>
  <expect-nothing for="50ms"/>
</scenario>
