<scenario name="lr-wpan-association-is-confirmed" spec="IEEE 802.15.4 association">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4"/></device>
  <include file="lr-wpan-model-asks-to-join.xml"/>

  <send port="air" after="1ms">wpan(cmd=assoc_resp, asoc.addr=0x1234)</send>
  <expect port="air" after="192us" within="192us">wpan(frame_type=ack)</expect>
  <known-fault instead="short_address=0x0001" fixed-in="3.40" ref="ns-3 commit 6bd3b08dc"/>
  <expect-event is="mlme-associate-confirm">status=success, short_address=0x1234</expect-event>
</scenario>
