<scenario name="lr-wpan-promiscuous-device-hands-up-and-does-not-acknowledge" spec="IEEE 802.15.4 address filter">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4"/></device>

  <call op="mlme-set" value="promiscuous=1"/>
  <ignore port="device"/>
  <send port="air" at="1ms">wpan(ack_request=1, dst16=0x0009) / payload(text='hi')</send>
  <expect-event is="mcps-data-indication"/>
  <expect-nothing for="100ms"/>
</scenario>
