<!-- With twenty solicitations, no choice of jitter keeps them all apart by luck. -->
<scenario name="ndp-solicitations-are-at-least-a-second-apart" spec="RFC 4861 7.2.2">
  <default name="ns3::Icmpv6L4Protocol::MaxMulticastSolicit" value="20"/>
  <include file="host.xml"/>

  <send port="s" to="[2001:1::2]:9">payload(size=8)</send>
  <expect within="10ms">icmpv6(type=neighbor_solicitation)</expect>
  <known-fault instead="wrong-time" after="990ms" within="1s"
               ref="jitter is added to a fixed period"/>
  <repeat times="19">
    <expect after="1s" within="1010ms">icmpv6(type=neighbor_solicitation)</expect>
  </repeat>
</scenario>
