<scenario name="ipv4-header-length-below-twenty-is-discarded" spec="RFC 1812 5.2.2">
  <include file="node.xml"/>

  <!-- The heap is damaged, so whether the node crashes first or answers first is chance. -->
  <known-fault instead="icmp(type=unreachable) / ip(hdr_len=0)"
               ref="Ipv4Header::Deserialize trusts the header length"/>
  <known-fault instead="crash" ref="Ipv4Header::Deserialize trusts the header length"/>
  <repeat times="1">
    <send>ip(hdr_len=0) / udp</send>
    <expect-nothing for="10ms"/>
  </repeat>
  <include file="still-answers.xml"/>
</scenario>
