<!-- The Next Header field is at byte 6. -->
<scenario name="ipv6-unknown-next-header-is-reported" spec="RFC 8200 4">
  <node><port address="2001:1::1/64"/></node>
  <ignore>icmpv6(type=router_solicitation..neighbor_solicitation)</ignore>

  <send>ipv6(nxt=253) / payload(size=8)</send>
  <expect-stat name="ipv6/Rx" count="1"/>
  <known-fault instead="nothing" ref="the packet is dropped in silence"/>
  <expect>icmpv6(type=parameter_problem, code=1, pointer=6)</expect>
</scenario>
