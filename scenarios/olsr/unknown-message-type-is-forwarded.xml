<scenario name="olsr-unknown-message-type-is-forwarded" spec="RFC 3626 3.4">
  <include file="node.xml"/>

  <ignore>olsr(!message(message_type=200))</ignore>
  <send>olsr(hello(link(link_type=mpr, neighbor_addr=10.0.0.1)))</send>
  <known-fault instead="crash" ref="an unknown message type crashes the model"/>
  <send>olsr(message(message_type=200, origin_addr=10.0.0.9, ttl=9, data='01020304'))</send>
  <expect>olsr(message(message_type=200, origin_addr=10.0.0.9, ttl=8, data='01020304'))</expect>
</scenario>
