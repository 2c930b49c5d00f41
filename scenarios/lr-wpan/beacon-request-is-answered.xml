<scenario name="lr-wpan-beacon-request-is-answered" spec="IEEE 802.15.4 scanning">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4"/></device>
  <include file="lr-wpan-coordinator.xml"/>

  <send port="air">wpan(cmd=beacon_req)</send>
  <known-fault instead="nothing" fixed-in="3.37" ref="a beacon request is not implemented"/>
  <expect port="air" within="5ms">wpan(frame_type=beacon, src_pan=5, src16=0x0001, beacon_order=15)</expect>
</scenario>
