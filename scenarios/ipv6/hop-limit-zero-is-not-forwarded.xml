<scenario name="ipv6-hop-limit-zero-is-not-forwarded" spec="RFC 4443 3.3">
  <include file="router.xml"/>

  <send>ipv6(dst=2001:2::2, hlim=0) / udp</send>
  <known-fault instead="ipv6(dst=2001:2::2, hlim=255)" fixed-in="3.44" ref="ns-3 issue 1177"/>
  <expect>ipv6(dst=2001:1::2) / icmpv6(type=time_exceeded, code=0)</expect>
  <expect-nothing for="1s"/>
</scenario>
