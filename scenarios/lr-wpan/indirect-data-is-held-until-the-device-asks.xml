<scenario name="lr-wpan-indirect-data-is-held-until-the-device-asks" spec="IEEE 802.15.4 indirect transmission">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4"/></device>
  <include file="lr-wpan-coordinator.xml"/>

  <call op="mcps-data" value="size=10, indirect=1"/>
  <expect-nothing for="100ms"/>
  <send port="air">wpan(cmd=data_req, src16=0x0002)</send>
  <expect port="air">wpan(frame_type=ack)</expect>
  <known-fault instead="nothing" within="1s" ref="indirect data is not implemented, and is dropped in silence"/>
  <expect port="air" within="5ms">wpan(frame_type=data, dst16=0x0002) / payload(size=10)</expect>
</scenario>
