<scenario name="aodv-request-for-the-loopback-address-is-survived" spec="RFC 1122 1.2.2">
  <include file="../aodv/node.xml"/>
  <ignore port="eth0">aodv</ignore>

  <send>aodv(type=rreq, dest_ip=127.0.0.1)</send>
  <known-fault instead="crash" ref="a later route error is sent on an interface with no socket"/>
  <wait for="10s"/>
  <include file="still-receives.xml"/>
</scenario>
