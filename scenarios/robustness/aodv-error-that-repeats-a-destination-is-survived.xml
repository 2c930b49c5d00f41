<scenario name="aodv-error-that-repeats-a-destination-is-survived" spec="RFC 1122 1.2.2">
  <include file="../aodv/node.xml"/>
  <ignore port="eth0">aodv</ignore>

  <known-fault instead="crash"
               assertions="true" ref="RerrHeader::Deserialize asserts that it has kept all that it read"/>
  <send>aodv(type=rerr, unreach(ip=10.0.0.9), unreach(ip=10.0.0.9))</send>
  <include file="still-receives.xml"/>
</scenario>
