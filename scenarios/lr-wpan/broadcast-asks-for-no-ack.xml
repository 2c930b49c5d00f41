<scenario name="lr-wpan-broadcast-asks-for-no-ack" spec="IEEE 802.15.4 acknowledgement">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4" auto-ack="false"/></device>

  <call op="mcps-data" value="dst16=0xffff, ack=1" at="1ms"/>
  <expect port="air">wpan(dst16=0xffff, ack_request=0)</expect>
  <expect-event is="mcps-data-confirm">status=success</expect-event>
  <expect-nothing for="100ms"/>
</scenario>
