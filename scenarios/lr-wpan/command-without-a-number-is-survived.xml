<scenario name="lr-wpan-command-without-a-number-is-survived" spec="IEEE 802.15.4 frame format">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4"/></device>
  <ignore/>

  <known-fault instead="crash" since="3.37" assertions="true" ref="headers are read past the end of the frame"/>
  <send port="air" at="1ms">wpan(frame_type=cmd)</send>
  <expect-no-crash for="10ms"/>
</scenario>
