<!-- The header lacks its last byte. -->
<scenario name="udp-truncated-header-is-survived" spec="RFC 1122 1.2.2">
  <include file="node.xml"/>
  <ignore>icmp(type=3)</ignore>

  <known-fault instead="crash" assertions="true" ref="UdpHeader::Deserialize reads past the end"/>
  <send>ip(proto=udp) / payload(hex='0fa00009000800')</send>
  <include file="still-answers.xml"/>
</scenario>
