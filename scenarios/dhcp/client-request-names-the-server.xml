<scenario name="dhcp-client-request-names-the-server" spec="RFC 2131 3.1">
  <include file="client.xml"/>

  <known-fault instead="dhcp(option.dhcp=request, !option.dhcp_server_id)"
               ref="the request has no server identifier"/>
  <expect at="2s">dhcp(option.dhcp=request, option.dhcp_server_id=10.0.0.2)</expect>
</scenario>
