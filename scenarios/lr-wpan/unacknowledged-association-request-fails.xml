<scenario name="lr-wpan-unacknowledged-association-request-fails" spec="IEEE 802.15.4 association">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4" auto-ack="false"/></device>

  <call op="mlme-associate" at="1ms"/>
  <repeat times="4"><expect port="air">wpan(cmd=assoc_req, src_pan=0xffff)</expect></repeat>
  <expect-event is="mlme-associate-confirm">status=no_ack</expect-event>
</scenario>
