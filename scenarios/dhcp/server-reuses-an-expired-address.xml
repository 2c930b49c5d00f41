<!-- Two offers empty the pool, and neither is taken up. By 60 s their lease time has run out. -->
<scenario name="dhcp-server-reuses-an-expired-address" spec="RFC 2131 2.2, 3.1">
  <include file="server.xml"/>

  <send at="1s">dhcp(option.dhcp=discover, hw.mac_addr=02:00:00:00:00:0a)</send>
  <expect>dhcp(option.dhcp=offer, ip.your=?first)</expect>
  <send at="2s">dhcp(option.dhcp=discover, hw.mac_addr=02:00:00:00:00:0b)</send>
  <expect>dhcp(option.dhcp=offer, ip.your=!$first)</expect>
  <send at="10s">dhcp(option.dhcp=discover, hw.mac_addr=02:00:00:00:00:0c)</send>
  <expect-nothing until="60s"/>
  <send>dhcp(option.dhcp=discover, hw.mac_addr=02:00:00:00:00:0d)</send>
  <expect-stat name="ipv4/LocalDeliver" count="4"/>
  <known-fault instead="nothing" since="3.47" ref="ns-3 commit 2e9eb18e9: leases never expire"/>
  <expect>dhcp(option.dhcp=offer, hw.mac_addr=02:00:00:00:00:0d)</expect>
</scenario>
