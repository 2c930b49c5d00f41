<scenario name="tcp-application-hears-of-the-open-and-the-close" spec="RFC 9293 3.5, 3.6">
  <include file="tcp-established.xml"/>

  <expect-event is="connected" within="1ms"/>
  <call port="s" op="close"/>
  <expect>tcp(flags=fin|ack)</expect>
  <send>tcp(flags=ack, ack=$iss+2)</send>
  <expect-no-event is="closed" for="100ms"/>
  <send>tcp(flags=fin|ack)</send>
  <expect>tcp(flags=ack, ack=2)</expect>
  <expect-event is="closed" within="1ms"/>
</scenario>
