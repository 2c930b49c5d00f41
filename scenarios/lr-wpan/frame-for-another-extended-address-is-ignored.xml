<scenario name="lr-wpan-frame-for-another-extended-address-is-ignored" spec="IEEE 802.15.4 address filter">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4"/></device>

  <send port="air" at="1ms">wpan(ack_request=1, dst64=09:00:00:00:00:00:00:09)</send>
  <expect-nothing for="10ms"/>
  <send port="air">wpan(ack_request=1, seq_no=8) / payload(text='hi')</send>
  <expect port="air" after="192us" within="192us">wpan(frame_type=ack, seq_no=8)</expect>
  <expect port="device" early="true">payload(text='hi')</expect>
</scenario>
