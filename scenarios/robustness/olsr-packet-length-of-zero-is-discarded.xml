<scenario name="olsr-packet-length-of-zero-is-discarded" spec="RFC 3626 3.4">
  <include file="../olsr/node.xml"/>
  <ignore port="eth0">olsr</ignore>

  <known-fault instead="crash" assertions="true" ref="RecvOlsr asserts that the length covers the header"/>
  <known-fault instead="hang" assertions="false" ref="RecvOlsr lets the bytes that are left wrap"/>
  <known-fault instead="crash" assertions="false" ref="that loop reads past the packet, so it can crash too"/>
  <send>olsr(packet_len=0)</send>
  <include file="still-receives.xml"/>
</scenario>
