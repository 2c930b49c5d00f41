<scenario name="wifi-block-ack-request-after-a-delayed-agreement-is-survived" spec="IEEE 802.11 Block Ack">
  <device type="ns3::ApWifiMac"><port name="air" link="802.11ac"/></device>
  <include file="wifi-peer-joins.xml"/>
  <ignore/>

  <send port="air">wlan(fc.type_subtype=action)</send>
  <known-fault instead="crash" ref="a basic Block Ack is fatal"/>
  <repeat times="1">
    <send port="air" after="1ms">wlan(fc.type_subtype=block_ack_req)</send>
    <expect-no-crash for="10ms"/>
  </repeat>
</scenario>
