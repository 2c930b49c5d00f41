<!-- The link's symmetry ends at 7 s. Link code 3 is a lost link to no neighbour; 7 would call the
     neighbour symmetric. -->
<scenario name="olsr-lost-neighbour-is-not-symmetric" spec="RFC 3626 6.2, 8.1">
  <include file="node.xml"/>

  <send>olsr(hello(vtime=0x86, link(link_type=asym, neighbor_addr=10.0.0.1)))</send>
  <ignore>olsr(hello(link(link_type=sym)))</ignore>
  <expect-nothing until="7s"/>
  <known-fault instead="olsr(hello(link(link_type=7, neighbor_addr=10.0.0.2)))"
               ref="LinkTupleTimerExpire skips NeighborLoss the first time"/>
  <expect within="2.5s">olsr(hello(link(link_type=lost, neighbor_addr=10.0.0.2)))</expect>
</scenario>
