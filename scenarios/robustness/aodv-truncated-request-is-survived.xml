<!-- The header lacks its last byte. -->
<scenario name="aodv-truncated-request-is-survived" spec="RFC 1122 1.2.2">
  <include file="../aodv/node.xml"/>
  <ignore port="eth0">aodv</ignore>

  <known-fault instead="crash" assertions="true" ref="RreqHeader::Deserialize reads past the end"/>
  <send>udp(srcport=654, dstport=654) / payload(hex='01000000000000010a000009000000000a000002000000')</send>
  <include file="still-receives.xml"/>
</scenario>
