<!-- An ICMP query draws errors, though an ICMP error does not. Traceroute relies on this. -->
<scenario name="icmp-expired-echo-request-is-reported" spec="RFC 1812 4.3.2.7, 5.3.1">
  <node forwarding="true">
    <port address="10.0.0.1/24"/>
    <port address="10.0.1.1/24"/>
  </node>

  <send at="1s">ip(dst=10.0.1.2, ttl=1) / icmp(type=echo_request)</send>
  <expect>ip(dst=10.0.0.2) / icmp(type=time_exceeded, code=0)</expect>
</scenario>
