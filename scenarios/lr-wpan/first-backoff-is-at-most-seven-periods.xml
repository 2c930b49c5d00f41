<!-- A period is 320 us. The clear channel assessment takes 128 us, and the turnaround 192 us. -->
<scenario name="lr-wpan-first-backoff-is-at-most-seven-periods" spec="IEEE 802.15.4 CSMA-CA">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4"/></device>

  <repeat times="8">
    <call op="mcps-data" after="10ms"/>
    <expect port="air" after="320us" within="2560us">wpan(frame_type=data)</expect>
  </repeat>
</scenario>
