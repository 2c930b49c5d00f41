<scenario name="wifi-addba-response-for-a-traffic-stream-is-survived" spec="IEEE 802.11 Block Ack">
  <device type="ns3::ApWifiMac"><port name="air" link="802.11ac"/></device>
  <include file="wifi-peer-joins.xml"/>
  <ignore/>

  <known-fault instead="crash" ref="a TID above 7 has no queue"/>
  <repeat times="1">
    <send port="air">wlan(action_code=addba_resp, baparams.tid=8)</send>
    <expect-no-crash for="10ms"/>
  </repeat>
</scenario>
