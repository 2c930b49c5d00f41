<scenario name="ndp-duplicate-check-has-no-link-address" spec="RFC 4861 4.3">
  <include file="new-host.xml"/>

  <known-fault instead="ipv6(src=::) / icmpv6(type=neighbor_solicitation, opt.src_linkaddr)"
               ref="the option is always added"/>
  <expect>ipv6(src=::) / icmpv6(type=neighbor_solicitation, !opt.src_linkaddr)</expect>
</scenario>
