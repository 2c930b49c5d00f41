<scenario name="olsr-network-with-a-broken-mask-is-survived" spec="RFC 1122 1.2.2">
  <include file="../olsr/node.xml"/>
  <ignore port="eth0">olsr</ignore>

  <known-fault instead="crash"
               since="3.48" assertions="true" ref="Ipv4Mask asserts that its ones are contiguous"/>
  <send>olsr(hna(network(network_addr=10.9.0.0, netmask=255.0.255.0)))</send>
  <include file="still-receives.xml"/>
</scenario>
