<!-- The Ack of the data request is lost, and the response comes all the same. -->
<scenario name="lr-wpan-association-is-confirmed-once-when-an-ack-is-lost" spec="IEEE 802.15.4 association">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4" auto-ack="false"/></device>

  <call op="mlme-associate" at="1ms"/>
  <expect port="air">wpan(cmd=assoc_req)</expect>
  <send port="air" after="192us">wpan(frame_type=ack)</send>
  <expect port="air">wpan(cmd=data_req)</expect>
  <send port="air" after="192us">wpan(cmd=assoc_resp)</send>
  <expect port="air">wpan(frame_type=ack)</expect>
  <expect-event is="mlme-associate-confirm">status=success</expect-event>
  <expect port="air">wpan(cmd=data_req)</expect>
  <send port="air" after="192us">wpan(frame_type=ack)</send>
  <known-fault instead="status=!success" fixed-in="3.44" ref="ns-3 commit 96577400e"/>
  <expect-no-event is="mlme-associate-confirm" for="2s"/>
</scenario>
