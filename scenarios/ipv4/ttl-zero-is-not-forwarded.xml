<scenario name="ipv4-ttl-zero-is-not-forwarded" spec="RFC 1812 5.3.1">
  <node forwarding="true">
    <port address="10.0.0.1/24" peer="10.0.0.2"/>
  </node>

  <send at="1s">ip(dst=10.0.0.3, ttl=0, proto=253) / payload(size=8)</send>
  <known-fault instead="ip(dst=10.0.0.3, ttl=255)" fixed-in="3.44" ref="ns-3 issue 1177"/>
  <expect>ip(dst=10.0.0.2) / icmp(type=11, code=0)</expect>
</scenario>
