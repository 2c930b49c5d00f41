<!-- The header lacks its last byte. -->
<scenario name="ipv4-truncated-header-is-survived" spec="RFC 1122 1.2.2">
  <include file="node.xml"/>

  <known-fault instead="crash" assertions="true" ref="Ipv4Header::Deserialize reads past the end"/>
  <send>eth(type=ip) / payload(hex='450000140000000040fd00000a0000020a0009')</send>
  <include file="still-answers.xml"/>
</scenario>
