<scenario name="lr-wpan-frame-without-an-ack-request-gets-none" spec="IEEE 802.15.4 acknowledgement">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4"/></device>

  <send port="air" at="1ms">wpan(ack_request=0) / payload(text='hi')</send>
  <expect port="device" early="true">payload(text='hi')</expect>
  <expect-nothing for="100ms"/>
</scenario>
