<!-- The error quotes as much as fits in 1280 bytes. -->
<scenario name="ipv6-router-reports-a-packet-too-big" spec="RFC 4443 2.4, 3.2">
  <include file="router.xml"/>

  <send>ipv6(dst=2001:2::2) / udp / payload(size=1233)</send>
  <known-fault instead="ipv6(dst=2001:2::2, plen=1241)"
               fixed-in="3.36" ref="ns-3.36 release notes"/>
  <expect>ipv6(dst=2001:1::2, plen=1240) / icmpv6(type=packet_too_big, mtu=1280)</expect>
  <send>ipv6(dst=2001:2::2) / udp / payload(size=1232)</send>
  <expect port="eth1">ipv6(plen=1240) / udp</expect>
</scenario>
