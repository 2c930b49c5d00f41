<!-- 7a33 elides class, flow, a hop limit of 64 and both addresses. fd is the next header. -->
<scenario name="sixlowpan-link-local-header-shrinks-to-three-bytes" spec="RFC 6282 3.1.1">
  <include file="device.xml"/>

  <send at="1s" port="device">ipv6(hlim=64, nxt=253) / payload(hex='c0de')</send>
  <expect port="eth0">eth / payload(hex='7a33fdc0de')</expect>
</scenario>
