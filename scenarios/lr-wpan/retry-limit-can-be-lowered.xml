<scenario name="lr-wpan-retry-limit-can-be-lowered" spec="IEEE 802.15.4 retransmission">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4" auto-ack="false"/></device>

  <call op="mlme-set" value="max_frame_retries=1"/>
  <call op="mcps-data" at="1ms"/>
  <repeat times="2"><expect port="air">wpan(frame_type=data)</expect></repeat>
  <expect-event is="mcps-data-confirm">status=no_ack</expect-event>
  <expect-nothing for="100ms"/>
</scenario>
