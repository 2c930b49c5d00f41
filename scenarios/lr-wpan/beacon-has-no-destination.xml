<scenario name="lr-wpan-beacon-has-no-destination" spec="IEEE 802.15.4 frame format">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4"/></device>
  <include file="lr-wpan-coordinator.xml"/>

  <send port="air">wpan(cmd=beacon_req)</send>
  <known-fault instead="nothing" fixed-in="3.37" ref="a beacon request is not implemented"/>
  <known-fault instead="wpan(frame_type=beacon, dst16=0xffff)" ref="a beacon is sent as a broadcast"/>
  <expect port="air">wpan(frame_type=beacon, dst_addr_mode=none)</expect>
</scenario>
