<scenario name="lr-wpan-device-without-an-address-ignores-address-zero" spec="IEEE 802.15.4 address filter">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4" address="none"/></device>

  <ignore port="device"/>
  <send port="air" at="1ms">wpan(ack_request=1, dst_pan=0xffff, dst16=0x0000)</send>
  <expect-stat name="phy/PhyRxEnd" count="1"/>
  <known-fault instead="wpan(frame_type=ack)" since="3.37" fixed-in="3.38" ref="ns-3 commit c85819b50"/>
  <expect-nothing for="100ms"/>
</scenario>
