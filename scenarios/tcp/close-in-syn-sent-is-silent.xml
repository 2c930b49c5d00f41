<scenario name="tcp-close-in-syn-sent-is-silent" spec="RFC 9293 3.10.4">
  <include file="tcp-node.xml"/>

  <call port="s" op="connect" to="10.0.0.2:80"/>
  <expect>tcp(flags=syn, seq=?iss)</expect>
  <call port="s" op="close" returns="0"/>
  <known-fault instead="tcp(flags=rst, seq=$iss)" ref="DoClose resets in SYN-SENT"/>
  <expect-nothing for="100ms"/>
  <send>tcp(flags=syn|ack, ack=$iss+1)</send>
  <expect>tcp(flags=rst, seq=$iss+1)</expect>
</scenario>
