<scenario name="lr-wpan-start-needs-a-short-address" spec="IEEE 802.15.4 starting a PAN">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4"/></device>

  <call op="mlme-set" value="short_address=0xffff"/>
  <call op="mlme-start" at="1ms"/>
  <expect-event is="mlme-start-confirm">status=no_short_address</expect-event>
</scenario>
