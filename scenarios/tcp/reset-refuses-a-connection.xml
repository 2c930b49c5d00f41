<scenario name="tcp-reset-refuses-a-connection" spec="RFC 9293 3.10.7.3">
  <include file="tcp-node.xml"/>

  <call port="s" op="connect" to="10.0.0.2:80"/>
  <expect>tcp(flags=syn, seq=?iss)</expect>
  <send after="10ms">tcp(flags=rst|ack, seq=0, ack=$iss+1)</send>
  <expect-stat name="ipv4/LocalDeliver" count="1"/>
  <known-fault instead="tcp(flags=syn, seq=$iss)"
               ref="SYN-SENT ignores a reset that carries an ACK"/>
  <expect-nothing for="20s"/>
  <expect-stat name="s/State" value="CLOSED"/>
</scenario>
