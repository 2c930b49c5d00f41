<!-- A coordinator keeps a transaction for 500 periods of 15.36 ms. -->
<scenario name="lr-wpan-uncollected-response-expires" spec="IEEE 802.15.4 indirect transmission">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4"/></device>
  <include file="lr-wpan-peer-asks-to-join.xml"/>

  <send port="air" after="8s">wpan(cmd=data_req)</send>
  <expect port="air">wpan(frame_type=ack, pending=0)</expect>
  <expect-nothing for="100ms"/>
  <expect-event is="mlme-comm-status-indication" early="true">status=transaction_expired</expect-event>
</scenario>
