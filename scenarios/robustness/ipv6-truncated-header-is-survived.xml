<!-- The header lacks its last byte. -->
<scenario name="ipv6-truncated-header-is-survived" spec="RFC 1122 1.2.2">
  <include file="../ipv6/host.xml"/>
  <ignore>icmpv6(type=unreachable)</ignore>

  <known-fault instead="crash" assertions="true" ref="Ipv6Header::Deserialize reads past the end"/>
  <send>eth(type=ipv6) / payload(hex='6000000000003b4020010001000000000000000000000002200100090000000000000000000000')</send>
  <send after="10ms">icmpv6(type=echo_request)</send>
  <expect within="10ms">icmpv6(type=echo_reply)</expect>
</scenario>
