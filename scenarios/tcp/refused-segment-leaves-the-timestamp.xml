<!-- The FIN acknowledges data that was never sent, so all of it must be dropped. -->
<scenario name="tcp-refused-segment-leaves-the-timestamp" spec="RFC 7323 4.3; RFC 9293 3.10.7.4">
  <include file="tcp-node.xml"/>

  <call port="s" op="listen"/>
  <send>tcp(srcport=4000, dstport=1000, flags=syn, options.timestamp(tsval=50))</send>
  <expect>tcp(flags=syn|ack, seq=?iss, options.timestamp(tsecr=50))</expect>
  <send after="100ms">tcp(flags=ack, options.timestamp(tsval=150))</send>
  <ignore port="eth0">tcp(flags=ack, ack=1, len=0)</ignore>
  <send>tcp(flags=fin|ack, seq=1, ack=$iss+7000, options.timestamp(tsval=900000))</send>
  <known-fault instead="tcp(ack=2, options.timestamp(tsecr=900000))"
               ref="the FIN and its timestamp are taken before the acknowledgement is checked"/>
  <expect-nothing for="1ms"/>
  <send>tcp(seq=1, ack=$iss+1, len=500, options.timestamp(tsval=151))</send>
  <expect within="500ms">tcp(ack=501, options.timestamp(tsecr=151))</expect>
  <expect port="s" early="true">payload(size=500)</expect>
</scenario>
