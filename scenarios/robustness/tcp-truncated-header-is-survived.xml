<!-- The header lacks its last byte. -->
<scenario name="tcp-truncated-header-is-survived" spec="RFC 1122 1.2.2">
  <include file="node.xml"/>
  <ignore>tcp</ignore>

  <known-fault instead="crash" assertions="true" ref="TcpHeader::Deserialize reads past the end"/>
  <send>ip(proto=tcp) / payload(hex='0fa0005000000000000000005002ffff000000')</send>
  <include file="still-answers.xml"/>
</scenario>
