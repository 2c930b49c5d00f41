<scenario name="lr-wpan-frame-just-after-a-beacon-request-is-survived" spec="IEEE 802.15.4 scanning">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4"/></device>
  <include file="lr-wpan-coordinator.xml"/>

  <ignore/>
  <send port="air">wpan(cmd=beacon_req)</send>
  <known-fault instead="crash" since="3.37" fixed-in="3.43" ref="the beacon is sent while a frame is being received"/>
  <send port="air" after="50us">wpan(dst16=0x0009)</send>
  <expect-no-crash for="100ms"/>
</scenario>
