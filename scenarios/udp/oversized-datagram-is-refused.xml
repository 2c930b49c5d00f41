<scenario name="udp-oversized-datagram-is-refused" spec="RFC 8085 1">
  <node>
    <port address="10.0.0.1/24" mtu="65535"/>
    <socket name="s" type="udp"/>
  </node>

  <send at="1s" port="s" to="10.0.0.2:9" errno="ERROR_MSGSIZE">payload(size=65508)</send>
  <send port="s" to="10.0.0.2:9" returns="65507">payload(size=65507)</send>
  <expect>ip(len=65535) / udp(length=65515)</expect>
</scenario>
