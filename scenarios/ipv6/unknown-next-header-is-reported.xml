<!-- The Next Header field is at byte 6. -->
<scenario name="ipv6-unknown-next-header-is-reported" spec="RFC 8200 4">
  <include file="host.xml"/>

  <send>ipv6(nxt=253) / payload(size=8)</send>
  <expect-stat name="ipv6/Drop" count="1"/>
  <known-fault instead="nothing" ref="the packet is dropped in silence"/>
  <expect>icmpv6(type=parameter_problem, code=1, pointer=6)</expect>
</scenario>
