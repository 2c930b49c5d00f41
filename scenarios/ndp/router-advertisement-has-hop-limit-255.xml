<scenario name="ndp-router-advertisement-has-hop-limit-255" spec="RFC 4861 4.2">
  <node forwarding="true">
    <port address="2001:1::1/64" link="broadcast"/>
    <application type="ns3::Radvd" start="3s"/>
  </node>
  <include file="ipv6-start-up.xml"/>

  <known-fault instead="ipv6(hlim=64) / icmpv6(type=134)"
               ref="Radvd sets IPv4's TTL tag, which IPv6 does not read"/>
  <expect within="2s">ipv6(hlim=255) / icmpv6(type=134)</expect>
</scenario>
