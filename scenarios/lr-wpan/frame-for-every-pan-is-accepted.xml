<scenario name="lr-wpan-frame-for-every-pan-is-accepted" spec="IEEE 802.15.4 address filter">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4"/></device>

  <send port="air" at="1ms">wpan(ack_request=1, dst_pan=0xffff) / payload(text='hi')</send>
  <known-fault instead="nothing" fixed-in="3.37" ref="the broadcast PAN is not acknowledged"/>
  <expect port="air" after="192us" within="192us">wpan(frame_type=ack)</expect>
  <expect port="device" early="true">payload(text='hi')</expect>
</scenario>
