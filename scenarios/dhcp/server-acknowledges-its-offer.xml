<scenario name="dhcp-server-acknowledges-its-offer" spec="RFC 2131 3.1">
  <include file="server.xml"/>

  <send at="1s">dhcp(option.dhcp=discover, id=77)</send>
  <expect>dhcp(option.dhcp=offer, ip.your=?address)</expect>
  <send>dhcp(option.dhcp=request, id=77, option.requested_ip_address=$address, option.dhcp_server_id=10.0.0.1)</send>
  <expect>dhcp(option.dhcp=ack, id=77, ip.your=$address)</expect>
</scenario>
