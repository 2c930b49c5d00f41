<scenario name="lr-wpan-refused-association-is-confirmed-as-such" spec="IEEE 802.15.4 association">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4"/></device>
  <include file="lr-wpan-model-asks-to-join.xml"/>

  <send port="air" after="1ms">wpan(cmd=assoc_resp, asoc.addr=0xffff, assoc.status=pan_full)</send>
  <expect port="air" after="192us" within="192us">wpan(frame_type=ack)</expect>
  <expect-event is="mlme-associate-confirm">status=pan_full</expect-event>
</scenario>
