<scenario name="tcp-peer-segment-size-limits-segments" spec="RFC 9293 3.7.1">
  <include file="tcp-node.xml"/>

  <call port="s" op="connect" to="10.0.0.2:80"/>
  <expect>tcp(flags=syn)</expect>
  <send after="10ms">tcp(flags=syn|ack, options.mss_val=300)</send>
  <expect>tcp(flags=ack, len=0)</expect>
  <send port="s">payload(size=600)</send>
  <known-fault instead="tcp(len=536)" ref="the MSS option is not read"/>
  <expect>tcp(len=300)</expect>
  <expect>tcp(len=300)</expect>
</scenario>
