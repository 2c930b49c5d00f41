<scenario name="olsr-relay-advertises-its-selector" spec="RFC 3626 9.1, 9.2, 9.3">
  <include file="node.xml"/>

  <ignore>olsr(!tc)</ignore>
  <send>olsr(hello(link(link_type=mpr, neighbor_addr=10.0.0.1)))</send>
  <expect within="5s">olsr(tc(origin_addr=10.0.0.1, ttl=255, hop_count=0, neighbor_addr=10.0.0.2))</expect>
</scenario>
