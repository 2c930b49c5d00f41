<scenario name="icmp-unknown-protocol-is-unreachable" spec="RFC 1122 3.2.2.1">
  <node>
    <port address="10.0.0.1/24"/>
  </node>

  <send at="1s">ip(proto=253) / payload(size=8)</send>
  <expect-stat name="ipv4/LocalDeliver" count="1"/>
  <known-fault instead="nothing" ref="the datagram is dropped in silence"/>
  <expect>ip(dst=10.0.0.2) / icmp(type=unreachable, code=2)</expect>
</scenario>
