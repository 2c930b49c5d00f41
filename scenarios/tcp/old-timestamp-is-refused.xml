<!-- The rule binds only a TCP that uses PAWS. -->
<scenario name="tcp-old-timestamp-is-refused" spec="RFC 7323 5.3">
  <include file="tcp-node.xml"/>

  <call port="s" op="connect" to="10.0.0.2:80"/>
  <expect>tcp(flags=syn, options.timestamp)</expect>
  <send after="10ms">tcp(flags=syn|ack, options.timestamp(tsval=700))</send>
  <expect>tcp(flags=ack, ack=1)</expect>
  <send after="10ms">tcp(len=100, options.timestamp(tsval=600))</send>
  <known-fault instead="tcp(flags=ack, ack=101)" ref="there is no PAWS check"/>
  <expect>tcp(flags=ack, ack=1)</expect>
</scenario>
