<scenario name="lr-wpan-frame-waits-for-a-clear-channel" spec="IEEE 802.15.4 CSMA-CA">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4"/></device>

  <call op="mlme-set" value="min_be=0"/>
  <call port="air" op="busy" value="500us" at="1ms"/>
  <call op="mcps-data"/>
  <expect port="air" after="692us" within="10ms">wpan(frame_type=data)</expect>
</scenario>
