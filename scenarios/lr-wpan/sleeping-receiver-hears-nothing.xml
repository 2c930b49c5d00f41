<scenario name="lr-wpan-sleeping-receiver-hears-nothing" spec="IEEE 802.15.4 reception">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4"/></device>

  <call op="mlme-set" value="rx_on_when_idle=0" at="1ms"/>
  <send port="air" at="2ms">wpan(ack_request=1)</send>
  <expect-nothing for="10ms"/>
  <call op="mlme-set" value="rx_on_when_idle=1"/>
  <send port="air" after="1ms">wpan(ack_request=1) / payload(text='hi')</send>
  <expect port="air" after="192us" within="192us">wpan(frame_type=ack)</expect>
  <expect port="device" early="true">payload(text='hi')</expect>
</scenario>
