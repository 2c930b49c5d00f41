<!-- No regular update comes in between. -->
<scenario name="rip-timeout-triggers-an-update" spec="RFC 2453 3.8">
  <default name="ns3::Rip::UnsolicitedRoutingUpdate" value="1000s"/>
  <include file="learned.xml"/>

  <expect-nothing until="189.9s"/>
  <!-- The route has timed out at 190 s: a datagram for it is dropped. -->
  <ignore>icmp(type=unreachable)</ignore>
  <send at="190.1s" port="eth1">ip(dst=10.9.0.1) / udp</send>
  <expect-stat name="ipv4/Drop" count="1"/>
  <known-fault instead="nothing" ref="the news waits for the next regular update"/>
  <expect port="eth1" within="4.9s" early="true">rip(entry(ip=10.9.0.0, metric=16))</expect>
</scenario>
