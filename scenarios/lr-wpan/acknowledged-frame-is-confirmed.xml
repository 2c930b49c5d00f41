<!-- The Ack starts 192 us after the frame, and lasts 352 us. -->
<scenario name="lr-wpan-acknowledged-frame-is-confirmed" spec="IEEE 802.15.4 data service">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4"/></device>

  <call op="mcps-data" value="size=10, handle=3" at="1ms"/>
  <expect port="air">wpan(frame_type=data, ack_request=1, dst16=0x0002, src16=0x0001) / payload(size=10)</expect>
  <expect-event is="mcps-data-confirm" after="544us" within="544us">status=success, handle=3</expect-event>
  <expect-nothing for="100ms"/>
</scenario>
