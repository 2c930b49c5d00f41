<scenario name="lr-wpan-response-is-not-given-to-another-device" spec="IEEE 802.15.4 indirect transmission">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4"/></device>
  <include file="lr-wpan-peer-asks-to-join.xml"/>

  <send port="air" after="10ms">wpan(cmd=data_req, src64=09:00:00:00:00:00:00:09)</send>
  <expect port="air">wpan(frame_type=ack, pending=0)</expect>
  <expect-nothing for="100ms"/>
  <send port="air">wpan(cmd=data_req)</send>
  <expect port="air">wpan(frame_type=ack)</expect>
  <expect port="air">wpan(cmd=assoc_resp)</expect>
  <expect-event is="mlme-comm-status-indication">status=success</expect-event>
</scenario>
