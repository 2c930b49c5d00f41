<scenario name="tcp-segment-without-flags-opens-no-connection" spec="RFC 9293 3.10.7.3">
  <include file="tcp-node.xml"/>

  <call port="s" op="connect" to="10.0.0.2:80"/>
  <expect>tcp(flags=syn, seq=?iss)</expect>
  <send after="10ms">tcp(flags=0)</send>
  <known-fault instead="tcp(flags=ack)"
               ref="ProcessSynSent takes it for data, and moves to ESTABLISHED"/>
  <expect after="500ms" within="3s">tcp(flags=syn, seq=$iss)</expect>
</scenario>
