<scenario name="dhcp-server-refuses-another-clients-address" spec="RFC 2131 3.1">
  <include file="server.xml"/>

  <send at="1s">dhcp(option.dhcp=discover, hw.mac_addr=02:00:00:00:00:0a)</send>
  <expect>dhcp(option.dhcp=offer, ip.your=?taken)</expect>
  <send>dhcp(option.dhcp=request, hw.mac_addr=02:00:00:00:00:0a, option.requested_ip_address=$taken, option.dhcp_server_id)</send>
  <expect>dhcp(option.dhcp=ack)</expect>
  <send>dhcp(option.dhcp=discover, hw.mac_addr=02:00:00:00:00:0b)</send>
  <expect>dhcp(option.dhcp=offer, ip.your=!$taken)</expect>
  <send>dhcp(option.dhcp=request, hw.mac_addr=02:00:00:00:00:0b, option.requested_ip_address=$taken, option.dhcp_server_id)</send>
  <known-fault instead="dhcp(option.dhcp=ack, ip.your=$taken)"
               ref="a known client is granted any address of the pool"/>
  <expect>dhcp(option.dhcp=nak)</expect>
</scenario>
