<scenario name="ndp-solicitation-from-off-the-link-is-discarded" spec="RFC 4861 7.1.1">
  <include file="host.xml"/>

  <send>ipv6(hlim=255) / icmpv6(type=neighbor_solicitation, opt.src_linkaddr)</send>
  <expect>icmpv6(type=neighbor_advertisement)</expect>
  <send>ipv6(hlim=254) / icmpv6(type=neighbor_solicitation, opt.src_linkaddr)</send>
  <known-fault instead="icmpv6(type=neighbor_advertisement)" ref="the hop limit is not checked"/>
  <expect-nothing for="1s"/>
</scenario>
