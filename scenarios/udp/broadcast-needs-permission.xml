<scenario name="udp-broadcast-needs-permission" spec="ns-3 sockets">
  <include file="node.xml"/>

  <send port="s" to="10.0.0.255:7" returns="8">payload(size=8)</send>
  <expect>ip(dst=10.0.0.255) / udp</expect>
  <call port="s" op="set-broadcast" value="false"/>
  <send port="s" to="255.255.255.255:7" errno="ERROR_OPNOTSUPP">payload(size=8)</send>
  <expect-nothing for="100ms"/>
</scenario>
