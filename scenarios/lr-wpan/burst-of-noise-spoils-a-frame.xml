<scenario name="lr-wpan-burst-of-noise-spoils-a-frame" spec="IEEE 802.15.4 reception">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4"/></device>

  <ignore port="device"/>
  <call port="air" op="busy" value="after=500us, for=2ms, power=-30dBm" at="1ms"/>
  <send port="air">wpan(ack_request=1) / payload(size=100) / phy(power=-60dBm)</send>
  <known-fault instead="wpan(frame_type=ack)" ref="the noise is forgotten before its effect is computed"/>
  <expect-nothing for="100ms"/>
</scenario>
