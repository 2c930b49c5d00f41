<!-- The peer has not associated, so the access point knows nothing of its capabilities. -->
<scenario name="wifi-block-ack-with-a-stranger-is-survived" spec="IEEE 802.11 Block Ack">
  <device type="ns3::ApWifiMac"><port name="air" link="802.11ac"/></device>
  <ignore/>

  <known-fault instead="crash" since="3.48" assertions="true" ref="the answer needs capabilities that are not known"/>
  <repeat times="1">
    <send port="air">wlan(action_code=addba_req)</send>
    <expect-no-crash for="10ms"/>
  </repeat>
</scenario>
