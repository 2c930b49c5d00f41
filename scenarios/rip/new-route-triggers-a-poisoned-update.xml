<scenario name="rip-new-route-triggers-a-poisoned-update" spec="RFC 2453 3.4.3, 3.9.2, 3.10.1">
  <include file="router.xml"/>

  <send>rip(entry(ip=10.9.0.0, netmask=255.255.0.0, metric=4))</send>
  <any-order within="5s">
    <expect port="eth0">rip(entry(ip=10.9.0.0, metric=16))</expect>
    <expect port="eth1">
      ip(dst=224.0.0.9) / udp(srcport=520, dstport=520) /
      rip(command=response, version=2, entry(ip=10.9.0.0, netmask=255.255.0.0, metric=5))
    </expect>
  </any-order>
</scenario>
