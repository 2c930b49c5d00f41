<!-- 7b33 elides class, flow, a hop limit of 255 and both addresses. fd is the next header. -->
<scenario name="sixlowpan-compressed-header-is-restored" spec="RFC 6282 3.1.1">
  <include file="device.xml"/>

  <send at="1s" port="eth0">eth(type=0xa0ed) / payload(hex='7b33fdc0de')</send>
  <expect port="device">
    ipv6(src=fe80::200:ff:fe00:2, dst=fe80::200:ff:fe00:1, hlim=255, tclass=0, flow=0, nxt=253) / payload(hex='c0de')
  </expect>
</scenario>
