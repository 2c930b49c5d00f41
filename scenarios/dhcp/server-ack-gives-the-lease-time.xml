<!-- Table 3 requires both options in the answer to a DHCPREQUEST. -->
<scenario name="dhcp-server-ack-gives-the-lease-time" spec="RFC 2131 4.3.1">
  <include file="server.xml"/>

  <send at="1s">dhcp(option.dhcp=discover)</send>
  <expect>dhcp(option.dhcp=offer, ip.your=?address)</expect>
  <send>dhcp(option.dhcp=request, option.requested_ip_address=$address, option.dhcp_server_id=10.0.0.1)</send>
  <known-fault instead="dhcp(option.dhcp=ack, !option.ip_address_lease_time, !option.dhcp_server_id)"
               ref="the ack has only its message type"/>
  <expect>dhcp(option.dhcp=ack, option.ip_address_lease_time=30, option.dhcp_server_id=10.0.0.1)</expect>
</scenario>
