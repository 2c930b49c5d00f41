<scenario name="udp-bound-socket-hears-only-its-device" spec="ns-3 sockets">
  <node>
    <port name="eth0" address="10.0.0.1/24"/>
    <port name="eth1" address="10.0.1.1/24"/>
    <socket name="s" type="udp" bind=":9"/>
  </node>

  <call port="s" op="bind-to-device" value="eth1"/>
  <send port="eth0">udp / payload(text='wrong')</send>
  <expect port="eth0">icmp(type=unreachable, code=3)</expect>
  <send port="eth1">udp / payload(text='right')</send>
  <expect port="s">payload(text='right')</expect>
</scenario>
