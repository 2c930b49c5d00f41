<scenario name="lr-wpan-too-long-a-frame-is-refused" spec="IEEE 802.15.4 data service">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4"/></device>

  <call op="mcps-data" value="size=119" at="1ms"/>
  <expect-event is="mcps-data-confirm">status=frame_too_long</expect-event>
  <expect-nothing for="100ms"/>
</scenario>
