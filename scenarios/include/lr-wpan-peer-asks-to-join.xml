<!--
  The model is a coordinator on the port "air". The peer asks to associate. The model grants it
  the address 0x0002, and holds the response until the peer asks for it.
-->
<steps>
  <include file="lr-wpan-coordinator.xml"/>
  <send port="air">wpan(cmd=assoc_req)</send>
  <expect port="air">wpan(frame_type=ack)</expect>
  <expect-event is="mlme-associate-indication" early="true"/>
  <call op="mlme-associate-response" value="short_address=0x0002" after="1ms"/>
</steps>
