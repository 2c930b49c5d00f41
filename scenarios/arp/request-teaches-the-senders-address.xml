<scenario name="arp-request-teaches-the-senders-address" spec="RFC 826">
  <include file="node.xml"/>

  <send at="1s">arp(opcode=request, src.hw_mac=02:00:00:00:00:0a)</send>
  <expect>arp(opcode=reply)</expect>
  <send port="s" to="10.0.0.2:9">payload(size=8)</send>
  <known-fault instead="arp(opcode=request, dst.proto_ipv4=10.0.0.2)"
               ref="only replies fill the cache"/>
  <expect>eth(dst=02:00:00:00:00:0a) / udp</expect>
</scenario>
