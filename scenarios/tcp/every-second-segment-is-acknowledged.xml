<scenario name="tcp-every-second-segment-is-acknowledged" spec="RFC 5681 4.2">
  <include file="tcp-established.xml"/>
  <ignore port="s"/>

  <send>tcp(len=500)</send>
  <expect>tcp(ack=501)</expect>
  <linux-differs instead="tcp(flags=ack, ack=1001)"
                 ref="tcp(7), TCP_QUICKACK: a new connection acknowledges every segment"/>
  <repeat times="3">
    <send>tcp(len=500)</send>
    <expect-nothing for="10ms"/>
    <send>tcp(len=500)</send>
    <expect within="1ms">tcp(flags=ack, len=0)</expect>
  </repeat>
  <expect-nothing for="1s"/>
</scenario>
