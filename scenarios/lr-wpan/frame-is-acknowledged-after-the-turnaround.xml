<scenario name="lr-wpan-frame-is-acknowledged-after-the-turnaround" spec="IEEE 802.15.4 acknowledgement">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4"/></device>

  <send port="air" at="1ms">wpan(ack_request=1, seq_no=7) / payload(text='hi')</send>
  <expect port="air" after="192us" within="192us">wpan(frame_type=ack, seq_no=7) / phy(duration=352us)</expect>
  <expect port="device" early="true">payload(text='hi')</expect>
  <expect-nothing for="100ms"/>
</scenario>
