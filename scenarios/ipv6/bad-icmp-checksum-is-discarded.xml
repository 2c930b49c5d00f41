<!-- The RFC has the checksum detect corruption, but gives no rule for a message that fails it. -->
<scenario name="ipv6-bad-icmp-checksum-is-discarded" spec="RFC 4443 2.1, 2.3">
  <global name="ChecksumEnabled" value="true"/>
  <include file="host.xml"/>

  <send>icmpv6(type=echo_request)</send>
  <expect>icmpv6(type=echo_reply)</expect>
  <send>icmpv6(type=echo_request, checksum=0x1234)</send>
  <known-fault instead="icmpv6(type=echo_reply)" ref="the checksum is not verified"/>
  <expect-nothing for="1s"/>
</scenario>
