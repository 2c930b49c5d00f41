<!-- The neighbour's HELLO is valid for 6 s. This judges the link's half of the link code, which is
     3 or 7; lost-neighbour-is-not-symmetric.xml judges the neighbour's half. -->
<scenario name="olsr-silent-neighbour-is-lost" spec="RFC 3626 6.2">
  <include file="node.xml"/>

  <send>olsr(hello(vtime=0x86, link(link_type=asym, neighbor_addr=10.0.0.1)))</send>
  <expect within="2s">olsr(hello(link(link_type=sym, neighbor_addr=10.0.0.2)))</expect>
  <ignore>olsr(hello(link(link_type=sym)))</ignore>
  <expect-nothing until="7s"/>
  <one-of within="2.5s">
    <expect>olsr(hello(link(link_type=lost, neighbor_addr=10.0.0.2)))</expect>
    <expect>olsr(hello(link(link_type=7, neighbor_addr=10.0.0.2)))</expect>
  </one-of>
</scenario>
