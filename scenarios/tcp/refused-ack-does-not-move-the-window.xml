<!-- The segment acknowledges data that was never sent, so all of it must be dropped. -->
<scenario name="tcp-refused-ack-does-not-move-the-window" spec="RFC 9293 3.10.7.4">
  <include file="tcp-established.xml"/>

  <send>tcp(flags=ack, ack=$iss+1001, window_size_value=0)</send>
  <expect within="500ms">tcp(flags=ack, seq=$iss+1, len=0)</expect>
  <send port="s">payload(size=100)</send>
  <known-fault instead="tcp(seq=$iss+1, len=1)" after="5s" within="7s"
               ref="the window is taken before the acknowledgement is checked"/>
  <expect within="1ms">tcp(seq=$iss+1, len=100)</expect>
</scenario>
