<scenario name="icmp-broadcast-echo-is-answered-from-own-address" spec="RFC 1122 3.2.2.6">
  <node>
    <port address="10.0.0.1/24"/>
  </node>

  <send at="1s">ip(dst=10.0.0.255) / icmp(type=echo_request)</send>
  <known-fault instead="ip(src=10.0.0.255) / icmp(type=echo_reply)"
               fixed-in="3.38" ref="ns-3 merge request 1229"/>
  <expect>ip(src=10.0.0.1, dst=10.0.0.2) / icmp(type=echo_reply)</expect>
</scenario>
