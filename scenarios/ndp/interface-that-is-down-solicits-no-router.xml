<!-- The section has a host solicit once an interface is enabled. Silence while it is down is implied. -->
<scenario name="ndp-interface-that-is-down-solicits-no-router" spec="RFC 4861 6.3.7">
  <include file="new-host.xml"/>

  <expect>icmpv6(type=neighbor_solicitation)</expect>
  <expect within="1.4s">icmpv6(type=router_solicitation)</expect>
  <interface at="1.5s" state="down"/>
  <known-fault instead="crash" since="3.37" fixed-in="3.40" ref="ns-3 issue 956"/>
  <expect-nothing for="20s"/>
</scenario>
