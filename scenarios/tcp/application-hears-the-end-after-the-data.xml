<scenario name="tcp-application-hears-the-end-after-the-data" spec="RFC 9293 3.10.7.4">
  <include file="tcp-established.xml"/>
  <ignore>tcp(flags=ack, len=0)</ignore>

  <call port="s" op="pause-reading"/>
  <send>tcp(flags=fin|ack) / payload(text='last')</send>
  <expect-no-event is="end-of-stream" for="100ms"/>
  <call port="s" op="read" returns="4"/>
  <expect port="s">payload(text='last')</expect>
  <expect-event is="end-of-stream" within="1ms"/>
  <call port="s" op="read" returns="0"/>
</scenario>
