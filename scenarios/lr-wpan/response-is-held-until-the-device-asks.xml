<scenario name="lr-wpan-response-is-held-until-the-device-asks" spec="IEEE 802.15.4 indirect transmission">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4"/></device>
  <include file="lr-wpan-peer-asks-to-join.xml"/>

  <expect-nothing for="100ms"/>
  <send port="air">wpan(cmd=data_req)</send>
  <expect port="air" after="192us" within="192us">wpan(frame_type=ack)</expect>
  <expect port="air" within="5ms">wpan(cmd=assoc_resp, asoc.addr=0x0002, assoc.status=success)</expect>
  <expect-event is="mlme-comm-status-indication">status=success</expect-event>
</scenario>
