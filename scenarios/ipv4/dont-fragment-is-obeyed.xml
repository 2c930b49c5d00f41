<scenario name="ipv4-dont-fragment-is-obeyed" spec="RFC 1191 4">
  <include file="router.xml"/>

  <send at="1s">ip(dst=10.0.1.2, flags.df=1, proto=253) / payload(size=1000)</send>
  <known-fault instead="ip(dst=10.0.1.2, flags.df=1, flags.mf=1)" ref="the datagram is fragmented"/>
  <expect>ip(dst=10.0.0.2) / icmp(type=unreachable, code=4, mtu=576)</expect>
  <expect-nothing for="1s"/>
</scenario>
