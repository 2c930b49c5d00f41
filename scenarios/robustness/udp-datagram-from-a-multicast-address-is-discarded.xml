<scenario name="udp-datagram-from-a-multicast-address-is-discarded" spec="RFC 1122 3.2.1.3, 4.1.3.6">
  <include file="node.xml"/>

  <known-fault instead="crash" ref="the ICMP error is routed through an interface with no address"/>
  <send>ip(src=224.0.0.1) / udp</send>
  <include file="still-answers.xml"/>
</scenario>
