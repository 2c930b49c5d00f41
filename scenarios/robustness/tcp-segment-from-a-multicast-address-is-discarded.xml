<scenario name="tcp-segment-from-a-multicast-address-is-discarded" spec="RFC 1122 3.2.1.3, 4.2.3.10">
  <include file="node.xml"/>

  <known-fault instead="crash" ref="the reset is routed through an interface with no address"/>
  <send>ip(src=224.0.0.1) / tcp(flags=syn)</send>
  <include file="still-answers.xml"/>
</scenario>
