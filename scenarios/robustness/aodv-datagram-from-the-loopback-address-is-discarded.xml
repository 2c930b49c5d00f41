<scenario name="aodv-datagram-from-the-loopback-address-is-discarded" spec="RFC 1122 3.2.1.3">
  <include file="../aodv/node.xml"/>

  <known-fault instead="crash" ref="SendRerrWhenNoRouteToForward uses an interface with no socket"/>
  <send>ip(src=127.0.0.1, dst=10.0.0.9) / udp</send>
  <include file="still-receives.xml"/>
</scenario>
