<scenario name="tcp-reopened-window-resumes-sending" spec="RFC 9293 3.8.6, 3.10.7.4">
  <include file="tcp-established.xml"/>

  <send>tcp(flags=ack, window_size_value=0)</send>
  <send port="s">payload(size=500)</send>
  <expect-nothing for="500ms"/>
  <send>tcp(flags=ack, window_size_value=5000)</send>
  <expect within="1ms">tcp(seq=$iss+1, len=500)</expect>
</scenario>
