<!--
  The model gets two datagrams for port 1, and asks for a Block Ack agreement for TID 0. The peer
  grants it, and the datagrams come with the sequence numbers 0 and 1.
-->
<steps>
  <send port="device">udp(dstport=1)</send>
  <send port="device">udp(dstport=1)</send>
  <expect port="air">wlan(action_code=addba_req, dialog_token=?token)</expect>
  <known-fault instead="crash" assertions="true" fixed-in="3.37" ref="one is added to the buffer size"/>
  <send port="air" after="400us">wlan(action_code=addba_resp, dialog_token=$token)</send>
  <expect port="air">wlan(fc.type_subtype=ack)</expect>
  <expect port="air">wlan(seq=0) / udp(dstport=1)</expect>
  <expect port="air">wlan(seq=1) / udp(dstport=1)</expect>
  <wait for="1ms"/>
</steps>
