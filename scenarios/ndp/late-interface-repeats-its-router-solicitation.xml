<!-- The first interval is 4 s, give or take a tenth, whenever the interface comes up. -->
<scenario name="ndp-late-interface-repeats-its-router-solicitation" spec="RFC 7559 2; RFC 3315 14">
  <include file="new-host.xml"/>

  <ignore>icmpv6(type=neighbor_solicitation)</ignore>
  <interface state="down"/>
  <interface at="100s" state="up"/>
  <expect within="3s">icmpv6(type=router_solicitation)</expect>
  <known-fault instead="nothing" fixed-in="3.37" ref="a solicitation is never repeated"/>
  <known-fault instead="wrong-time" after="85s" within="115s"
               ref="the first interval is the time since the simulation began"/>
  <expect after="3.6s" within="4.4s">icmpv6(type=router_solicitation)</expect>
</scenario>
