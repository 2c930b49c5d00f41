<scenario name="aodv-reply-for-the-loopback-address-is-survived" spec="RFC 1122 1.2.2">
  <include file="../aodv/node.xml"/>

  <known-fault instead="crash" ref="RecvReply forwards it on an interface with no socket"/>
  <send>aodv(type=rrep, orig_ip=127.0.0.1)</send>
  <include file="still-receives.xml"/>
</scenario>
