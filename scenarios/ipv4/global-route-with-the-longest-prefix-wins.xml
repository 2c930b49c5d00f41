<!-- The ARP request shows which gateway was chosen. -->
<scenario name="ipv4-global-route-with-the-longest-prefix-wins" spec="RFC 1812 5.2.4.3">
  <node routing="global">
    <port address="10.0.0.1/24" link="broadcast"/>
    <route to="10.9.0.0/16" via="10.0.0.2"/>
    <route to="10.9.1.0/24" via="10.0.0.3"/>
    <socket name="s" type="udp"/>
  </node>

  <send at="1s" port="s" to="10.9.1.1:9">payload(size=8)</send>
  <known-fault instead="arp(opcode=request, dst.proto_ipv4=10.0.0.2)"
               fixed-in="3.46" ref="ns-3 issue 1251"/>
  <expect>arp(opcode=request, dst.proto_ipv4=10.0.0.3)</expect>
</scenario>
