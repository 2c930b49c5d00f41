<!-- This is case (ii). The RFC addresses the error to precursors; the model sends it with none. -->
<scenario name="aodv-data-without-a-route-draws-an-error" spec="RFC 3561 6.11">
  <include file="node.xml"/>

  <send at="1s">ip(dst=10.0.0.9) / udp</send>
  <expect>ip(ttl=1) / aodv(type=rerr, unreach(ip=10.0.0.9))</expect>
</scenario>
