<!-- With assertions the model aborts on the segment; without them it never repeats its SYN|ACK. -->
<scenario name="tcp-half-open-connection-drops-a-segment-without-ack" spec="RFC 9293 3.10.7.4">
  <include file="tcp-node.xml"/>

  <call port="s" op="listen"/>
  <send>tcp(srcport=4000, dstport=1000, flags=syn, seq=100)</send>
  <expect within="1ms">tcp(flags=syn|ack, seq=?iss)</expect>
  <known-fault instead="crash" assertions="true" ref="ProcessSynRcvd takes it for the end of the handshake"/>
  <send after="10ms">tcp(flags=0, seq=101)</send>
  <expect-stat name="ipv4/LocalDeliver" count="2"/>
  <known-fault instead="nothing" assertions="false" ref="ProcessSynRcvd takes it for the end of the handshake"/>
  <expect after="500ms" within="3s">tcp(flags=syn|ack, seq=$iss)</expect>
</scenario>
