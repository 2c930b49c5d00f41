<scenario name="lr-wpan-broadcast-goes-up" spec="IEEE 802.15.4 address filter">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4"/></device>

  <send port="air" at="1ms">wpan(dst16=0xffff) / payload(text='hi')</send>
  <expect-event is="mcps-data-indication">size=2, src16=0x0002, dst16=0xffff</expect-event>
  <expect port="device" early="true">payload(text='hi')</expect>
  <expect-nothing for="100ms"/>
</scenario>
