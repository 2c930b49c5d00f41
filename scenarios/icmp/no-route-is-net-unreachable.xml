<scenario name="icmp-no-route-is-net-unreachable" spec="RFC 1812 4.3.3.1">
  <node forwarding="true">
    <port address="10.0.0.1/24"/>
  </node>

  <send at="1s">ip(dst=10.9.0.1) / udp</send>
  <expect-stat name="ipv4/Rx" count="1"/>
  <known-fault instead="nothing" ref="the datagram is dropped in silence"/>
  <expect>ip(dst=10.0.0.2) / icmp(type=unreachable, code=0)</expect>
</scenario>
