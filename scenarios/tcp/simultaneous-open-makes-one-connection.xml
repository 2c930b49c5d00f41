<scenario name="tcp-simultaneous-open-makes-one-connection" spec="RFC 9293 3.5">
  <include file="tcp-node.xml"/>

  <call port="s" op="connect" to="10.0.0.2:80"/>
  <expect>tcp(flags=syn, seq=?iss)</expect>
  <send after="5ms">tcp(flags=syn, seq=300)</send>
  <expect within="1ms">tcp(flags=syn|ack, seq=$iss, ack=301)</expect>
  <ignore>tcp(flags=ack, seq=$iss+1, ack=301, len=0)</ignore>
  <send after="5ms">tcp(flags=syn|ack, seq=300, ack=$iss+1)</send>
  <send>tcp(flags=ack, seq=301, ack=$iss+1)</send>
  <expect-stat name="ipv4/Rx" count="3"/>
  <known-fault instead="CLOSED" ref="SYN-RECEIVED resets the crossing SYN|ACK"/>
  <expect-stat name="s/State" value="ESTABLISHED"/>
</scenario>
