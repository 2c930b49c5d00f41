<scenario name="icmp-no-error-about-an-error" spec="RFC 1812 4.3.2.7">
  <node forwarding="true">
    <port address="10.0.0.1/24"/>
    <port address="10.0.1.1/24"/>
  </node>

  <send at="1s">ip(dst=10.0.1.2, ttl=1) / udp</send>
  <expect>icmp(type=time_exceeded)</expect>
  <send>ip(dst=10.0.1.2, ttl=1) / icmp(type=unreachable, code=3) / ip / udp</send>
  <known-fault instead="icmp(type=time_exceeded) / ip / icmp(type=unreachable)"
               ref="Time Exceeded is sent for an ICMP error"/>
  <expect-nothing for="1s"/>
</scenario>
