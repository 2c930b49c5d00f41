<scenario name="tcp-data-waits-for-the-handshake" spec="RFC 9293 3.10.2">
  <include file="tcp-node.xml"/>

  <call port="s" op="connect" to="10.0.0.2:80"/>
  <expect>tcp(flags=syn, seq=?iss, len=0)</expect>
  <linux-differs instead="ERROR_AGAIN" ref="send(2): a write that would block is refused"/>
  <send port="s" returns="5">payload(text='early')</send>
  <expect-nothing for="100ms"/>
  <ignore>tcp(flags=ack, len=0)</ignore>
  <send>tcp(flags=syn|ack, seq=0, ack=$iss+1)</send>
  <expect within="1ms">tcp(seq=$iss+1, ack=1) / payload(text='early')</expect>
</scenario>
