<!-- The lease begins at 2 s: T1 is at 42 s, T2 at 72 s, the end at 202 s. No server answers. -->
<scenario name="dhcp-client-keeps-rebinding-until-its-lease-ends" spec="RFC 2131 4.4.5">
  <node forwarding="false">
    <port address="0.0.0.0" peer="10.0.0.2"/>
    <application type="ns3::DhcpClient" start="1s">
      <attribute name="Collect" value="1s"/>
    </application>
  </node>

  <expect at="1s">dhcp(option.dhcp=discover, id=?xid, hw.mac_addr=?mac)</expect>
  <send>
    dhcp(option.dhcp=offer, id=$xid, hw.mac_addr=$mac, ip.your=10.0.0.10, option.dhcp_server_id=10.0.0.2,
         option.subnet_mask=255.255.255.0, option.ip_address_lease_time=200,
         option.renewal_time_value=40, option.rebinding_time_value=70)
  </send>
  <expect at="2s">dhcp(option.dhcp=request)</expect>
  <send>
    dhcp(option.dhcp=ack, id=$xid, hw.mac_addr=$mac, ip.your=10.0.0.10, option.dhcp_server_id=10.0.0.2,
         option.subnet_mask=255.255.255.0, option.ip_address_lease_time=200,
         option.renewal_time_value=40, option.rebinding_time_value=70)
  </send>
  <ignore>dhcp(option.dhcp=request)</ignore>
  <known-fault instead="ip(src=10.0.0.10) / dhcp(option.dhcp=discover)" at="82s"
               ref="10 s after T2 it looks for the next offer, and sends a DHCPDISCOVER"/>
  <expect-nothing until="201s"/>
</scenario>
