<scenario name="ripng-request-for-the-table-is-answered" spec="RFC 2080 2.4.1">
  <include file="router.xml"/>

  <send>ripng(cmd=request, rte(ipv6_prefix=::, prefix_length=0, metric=16))</send>
  <expect-stat name="ipv6/LocalDeliver" count="1"/>
  <known-fault instead="nothing" ref="RIPng has no route to a link-local address"/>
  <expect>ipv6(dst=fe80::200:ff:fe00:2) / ripng(cmd=response, rte(ipv6_prefix=2001:2::, prefix_length=64, metric=1))</expect>
</scenario>
