<scenario name="ipv6-forwarding-lowers-the-hop-limit" spec="RFC 8200 3; RFC 6437 2">
  <include file="router.xml"/>

  <send>ipv6(dst=2001:2::2, hlim=2, tclass=0xb9, flow=77) / udp / payload(text='hi')</send>
  <known-fault instead="ipv6(dst=2001:2::2, hlim=1, flow=0)"
               fixed-in="3.36" ref="ns-3.36 release notes"/>
  <expect port="eth1">ipv6(src=2001:1::2, dst=2001:2::2, hlim=1, tclass=0xb9, flow=77) / udp / payload(text='hi')</expect>
  <expect-nothing for="1s"/>
</scenario>
