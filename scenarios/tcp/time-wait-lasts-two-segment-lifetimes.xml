<scenario name="tcp-time-wait-lasts-two-segment-lifetimes" spec="RFC 9293 3.4.2, 3.6.1">
  <include file="tcp-established.xml"/>

  <call port="s" op="close"/>
  <expect>tcp(flags=fin|ack)</expect>
  <send at="1s">tcp(flags=fin|ack, seq=1, ack=$iss+2)</send>
  <expect>tcp(flags=ack, ack=2)</expect>
  <!-- A segment's lifetime is two minutes. -->
  <linux-differs instead="CLOSED" ref="TCP_TIMEWAIT_LEN in include/net/tcp.h is one minute"/>
  <expect-stat at="240.999s" name="s/State" value="TIME_WAIT"/>
  <expect-stat at="241s" name="s/State" value="CLOSED"/>
</scenario>
