<scenario name="icmp-truncated-echo-request-is-discarded" spec="RFC 1122 1.2.2">
  <include file="node.xml"/>

  <!-- Type, code and checksum, with no identifier or sequence number. -->
  <known-fault instead="crash" ref="Icmpv4Echo::Deserialize reads past the end"/>
  <send>ip(proto=1) / payload(hex='0800f7ff')</send>
  <include file="still-answers.xml"/>
</scenario>
