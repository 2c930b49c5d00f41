<scenario name="ndp-router-answers-a-solicitation-with-its-prefix" spec="RFC 4861 6.2.6">
  <node forwarding="true">
    <port address="2001:1::1/64" link="broadcast"/>
    <application type="ns3::Radvd" start="2s"/>
  </node>
  <include file="ipv6-start-up.xml"/>

  <!-- The first advertisement is unsolicited. The next is due no sooner than 16 s later. -->
  <expect early="true">icmpv6(type=134)</expect>
  <send at="10s">ipv6(src=fe80::2, dst=ff02::2, hlim=255) / icmpv6(type=133)</send>
  <expect within="500ms">icmpv6(type=134, opt.prefix=2001:1::, opt.prefix.length=64)</expect>
</scenario>
