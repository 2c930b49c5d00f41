<scenario name="lr-wpan-ack-of-a-data-request-says-that-data-waits" spec="IEEE 802.15.4 indirect transmission">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4"/></device>
  <include file="lr-wpan-peer-asks-to-join.xml"/>

  <send port="air" after="10ms">wpan(cmd=data_req)</send>
  <known-fault instead="wpan(frame_type=ack, pending=0)" ref="Frame Pending is never set"/>
  <expect port="air">wpan(frame_type=ack, pending=1)</expect>
</scenario>
