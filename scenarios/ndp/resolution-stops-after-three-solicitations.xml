<!-- This judges their number. solicitations-are-at-least-a-second-apart.xml judges the gaps. -->
<scenario name="ndp-resolution-stops-after-three-solicitations" spec="RFC 4861 7.2.2">
  <include file="host.xml"/>

  <send port="s" to="[2001:1::2]:9">payload(size=8)</send>
  <expect within="10ms">icmpv6(type=neighbor_solicitation)</expect>
  <repeat times="2">
    <expect after="990ms" within="1010ms">icmpv6(type=neighbor_solicitation, nd.ns.target_address=2001:1::2)</expect>
  </repeat>
  <known-fault instead="icmpv6(type=neighbor_solicitation, nd.ns.target_address=2001:1::2)" after="990ms" within="1010ms"
               ref="a fourth is sent"/>
  <expect-nothing for="10s"/>
</scenario>
