<scenario name="dsdv-route-through-an-unknown-neighbour-is-survived" spec="ns-3 model library, DSDV">
  <node routing="dsdv"><port address="10.0.0.1/24"/><socket type="udp"/></node>

  <ignore>dsdv</ignore>
  <send port="s" at="1s" to="10.0.0.9:9">payload(text='x')</send>
  <!-- The neighbour advertises a route, and none to itself. -->
  <send after="10ms">ip(dst=10.0.0.255) / dsdv(route(dst=10.0.0.9, hops=2, seq=2))</send>
  <ignore>udp(dstport=9)</ignore>
  <known-fault instead="crash" ref="the queued datagram is sent on a route that has no device"/>
  <expect-no-crash for="3s"/>
</scenario>
