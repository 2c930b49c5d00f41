<scenario name="rip-request-for-the-table-is-answered" spec="RFC 2453 3.9.1">
  <include file="router.xml"/>

  <send>rip(command=request, entry(family=0, metric=16))</send>
  <expect-stat name="ipv4/LocalDeliver" count="1"/>
  <known-fault instead="nothing" ref="an entry of family 0 is not read"/>
  <expect>ip(dst=10.0.0.2) / rip(command=response, entry(ip=10.0.1.0, netmask=255.255.255.0, metric=1))</expect>
</scenario>
