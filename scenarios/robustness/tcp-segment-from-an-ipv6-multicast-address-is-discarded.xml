<scenario name="tcp-segment-from-an-ipv6-multicast-address-is-discarded" spec="RFC 4291 2.7">
  <include file="../ipv6/host.xml"/>

  <known-fault instead="crash" ref="the reset is routed through no interface"/>
  <send>ipv6(src=ff02::1) / tcp(flags=syn)</send>
  <send after="10ms">icmpv6(type=echo_request)</send>
  <expect within="10ms">icmpv6(type=echo_reply)</expect>
</scenario>
