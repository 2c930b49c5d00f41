<scenario name="lr-wpan-extended-address-is-read-low-byte-first" spec="IEEE 802.15.4 frame format">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4"/></device>

  <call op="mlme-set" value="extended_address=01:02:03:04:05:06:07:08"/>
  <send port="air" at="1ms">wpan(ack_request=1, dst64=01:02:03:04:05:06:07:08)</send>
  <expect-stat name="phy/PhyRxEnd" count="1"/>
  <known-fault instead="nothing" within="10ms" ref="extended addresses are read and written high byte first"/>
  <expect port="air" after="192us" within="192us">wpan(frame_type=ack)</expect>
</scenario>
