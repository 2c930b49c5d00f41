<scenario name="lr-wpan-associated-device-uses-its-new-address" spec="IEEE 802.15.4 association">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4"/></device>
  <include file="lr-wpan-model-asks-to-join.xml"/>

  <send port="air" after="1ms">wpan(cmd=assoc_resp, asoc.addr=0x1234)</send>
  <expect port="air" after="192us" within="192us">wpan(frame_type=ack)</expect>
  <call op="mcps-data" after="5ms"/>
  <expect port="air">wpan(frame_type=data, src16=0x1234, dst_pan=5)</expect>
</scenario>
