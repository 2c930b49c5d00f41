<scenario name="lr-wpan-frame-with-a-wrong-fcs-is-dropped" spec="IEEE 802.15.4 frame format">
  <global name="ChecksumEnabled" value="true"/>
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4"/></device>

  <ignore port="device"/>
  <send port="air" at="1ms">wpan(ack_request=1) / payload(text='hi')</send>
  <expect port="air">wpan(frame_type=ack) / phy(bad_fcs=0)</expect>
  <send port="air" after="1ms">wpan(ack_request=1) / payload(text='hi') / phy(bad_fcs=1)</send>
  <known-fault instead="wpan(frame_type=ack)" since="3.48" ref="ns-3 commit 013ab259d"/>
  <expect-nothing for="100ms"/>
</scenario>
