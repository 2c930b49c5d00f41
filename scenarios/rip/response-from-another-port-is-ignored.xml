<scenario name="rip-response-from-another-port-is-ignored" spec="RFC 2453 3.9.2">
  <include file="learned.xml"/>

  <send>udp(srcport=4000) / rip(entry(ip=10.9.0.0, netmask=255.255.0.0, metric=1))</send>
  <known-fault instead="rip(entry(ip=10.9.0.0, metric=2))" ref="the source port is not checked"/>
  <expect-nothing for="5s"/>
</scenario>
