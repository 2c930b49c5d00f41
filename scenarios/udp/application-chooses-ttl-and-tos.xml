<scenario name="udp-application-chooses-ttl-and-tos" spec="RFC 1122 4.1.4">
  <include file="node.xml"/>

  <call port="s" op="set-ttl" value="5"/>
  <call port="s" op="set-tos" value="0xb8"/>
  <send port="s" to="10.0.0.2:7">payload(size=8)</send>
  <expect>ip(ttl=5, dsfield=0xb8) / udp</expect>
</scenario>
