<scenario name="icmp-no-error-about-a-later-fragment" spec="RFC 1812 4.3.2.7">
  <node forwarding="true">
    <port address="10.0.0.1/24"/>
    <port address="10.0.1.1/24"/>
  </node>

  <send at="1s">ip(dst=10.0.1.2, ttl=1, id=7, slice.size=16) / udp / payload(size=24)</send>
  <expect>icmp(type=time_exceeded)</expect>
  <send>ip(dst=10.0.1.2, ttl=1, id=7, slice.offset=16) / udp / payload(size=24)</send>
  <known-fault instead="icmp(type=time_exceeded) / ip(frag_offset=2)"
               ref="Time Exceeded is sent for any fragment"/>
  <expect-nothing for="1s"/>
</scenario>
