<scenario name="tcp-listener-resets-an-ack" spec="RFC 9293 3.10.7.2">
  <include file="tcp-node.xml"/>

  <call port="s" op="listen"/>
  <send>tcp(srcport=4000, dstport=1000, flags=ack, seq=100, ack=300)</send>
  <expect-stat name="ipv4/LocalDeliver" count="1"/>
  <known-fault instead="nothing" ref="a listener drops all but a SYN in silence"/>
  <expect within="1ms">tcp(dstport=4000, flags=rst, seq=300)</expect>
</scenario>
