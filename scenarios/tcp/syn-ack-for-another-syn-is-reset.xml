<scenario name="tcp-syn-ack-for-another-syn-is-reset" spec="RFC 9293 3.10.7.3">
  <include file="tcp-node.xml"/>

  <call port="s" op="connect" to="10.0.0.2:80"/>
  <expect>tcp(flags=syn, seq=?iss)</expect>
  <send after="10ms">tcp(flags=syn|ack, seq=0, ack=$iss+100)</send>
  <known-fault instead="tcp(flags=rst, seq=$iss)"
               ref="the reset has the wrong number, and the socket closes"/>
  <expect within="1ms">tcp(flags=rst, seq=$iss+100)</expect>
  <expect-stat name="s/State" value="SYN_SENT"/>
</scenario>
