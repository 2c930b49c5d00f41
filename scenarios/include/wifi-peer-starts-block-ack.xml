<!--
  The peer gets a Block Ack agreement for TID 0: a buffer of 64 frames, from sequence number 0.
-->
<steps>
  <send port="air" after="1ms">wlan(action_code=addba_req)</send>
  <expect port="air">wlan(fc.type_subtype=ack)</expect>
  <expect port="air">wlan(action_code=addba_resp, status_code=0)</expect>
  <wait for="1ms"/>
</steps>
