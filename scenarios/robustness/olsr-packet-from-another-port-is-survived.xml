<scenario name="olsr-packet-from-another-port-is-survived" spec="RFC 1122 1.2.2">
  <include file="../olsr/node.xml"/>
  <ignore port="eth0">olsr</ignore>

  <known-fault instead="crash"
               assertions="true" ref="RecvOlsr asserts that the source port is 698"/>
  <send>udp(srcport=4000) / olsr(hello)</send>
  <include file="still-receives.xml"/>
</scenario>
