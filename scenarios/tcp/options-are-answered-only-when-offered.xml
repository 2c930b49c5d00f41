<scenario name="tcp-options-are-answered-only-when-offered" spec="RFC 7323 2.2, 2.3, 3.2">
  <include file="tcp-node.xml"/>

  <call port="s" op="listen"/>
  <send>tcp(srcport=4000, dstport=1000, flags=syn, options.wscale, options.timestamp)</send>
  <expect>tcp(flags=syn|ack, options.wscale, options.timestamp)</expect>
  <send>tcp(srcport=4001, dstport=1000, flags=syn)</send>
  <expect>tcp(flags=syn|ack, !options.wscale, !options.timestamp)</expect>
</scenario>
