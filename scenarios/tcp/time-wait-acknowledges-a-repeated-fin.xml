<scenario name="tcp-time-wait-acknowledges-a-repeated-fin" spec="RFC 9293 3.10.7.4">
  <include file="tcp-established.xml"/>

  <call port="s" op="close"/>
  <expect>tcp(flags=fin|ack)</expect>
  <send after="10ms">tcp(flags=fin|ack, seq=1, ack=$iss+2)</send>
  <expect>tcp(flags=ack, ack=2)</expect>
  <send after="1s">tcp(flags=fin|ack, seq=1, ack=$iss+2)</send>
  <expect-stat name="ipv4/LocalDeliver" count="3"/>
  <known-fault instead="nothing" ref="TIME-WAIT answers nothing"/>
  <expect>tcp(flags=ack, seq=$iss+2, ack=2)</expect>
</scenario>
