<scenario name="lr-wpan-answer-to-a-beacon-request-waits-for-a-clear-channel" spec="IEEE 802.15.4 scanning">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4"/></device>
  <include file="lr-wpan-coordinator.xml"/>

  <call port="air" op="busy" value="for=200ms, power=-80dBm"/>
  <send port="air" after="1ms">wpan(cmd=beacon_req) / phy(power=-40dBm)</send>
  <known-fault instead="wpan(frame_type=beacon)" since="3.37" fixed-in="3.43" ref="ns-3 commit d1f44345e"/>
  <expect-nothing for="100ms"/>
</scenario>
