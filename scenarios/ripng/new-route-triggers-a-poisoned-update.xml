<scenario name="ripng-new-route-triggers-a-poisoned-update" spec="RFC 2080 2.4.2, 2.5.1, 2.6">
  <include file="router.xml"/>

  <send>ripng(rte(ipv6_prefix=2001:9::, prefix_length=64, metric=4))</send>
  <any-order within="5s">
    <expect port="eth0">ripng(rte(ipv6_prefix=2001:9::, metric=16))</expect>
    <expect port="eth1">
      ipv6(src=fe80::/64, dst=ff02::9, hlim=255) / udp(srcport=521, dstport=521) /
      ripng(cmd=response, version=1, rte(ipv6_prefix=2001:9::, prefix_length=64, metric=5))
    </expect>
  </any-order>
</scenario>
