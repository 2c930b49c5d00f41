<scenario name="ndp-own-address-is-defended" spec="RFC 4861 7.2.4">
  <include file="host.xml"/>

  <send>ipv6(src=::) / icmpv6(type=neighbor_solicitation, nd.ns.target_address=2001:1::1)</send>
  <known-fault instead="ipv6(dst=ff02::1:ff00:1) / icmpv6(type=neighbor_advertisement)"
               ref="it goes to the solicited-node address"/>
  <expect>ipv6(dst=ff02::1) / icmpv6(type=neighbor_advertisement, nd.na.target_address=2001:1::1, nd.na.flag.s=0)</expect>
</scenario>
