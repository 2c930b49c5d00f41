<!--
  With auto-ack off, the peer associates with the model and grants it a Block Ack agreement. The
  model then sends an A-MPDU of the frames 0 to 2, which is not yet answered.
-->
<steps>
  <ignore port="air">wlan(fc.type_subtype=beacon)</ignore>
  <ignore port="air">wlan(fc.type_subtype=cf_end)</ignore>
  <ignore port="air">wlan(fc.type_subtype=ack)</ignore>
  <send port="air" at="5ms">wlan(fc.type_subtype=assoc_req)</send>
  <expect port="air">wlan(fc.type_subtype=assoc_resp)</expect>
  <send port="air" after="16us">wlan(fc.type_subtype=ack)</send>
  <wait for="1ms"/>
  <repeat times="3"><send port="device">udp(dstport=9)</send></repeat>
  <expect port="air">wlan(action_code=addba_req)</expect>
  <send port="air" after="16us">wlan(fc.type_subtype=ack)</send>
  <known-fault instead="crash" assertions="true" fixed-in="3.37" ref="one is added to the buffer size"/>
  <send port="air" after="200us">wlan(action_code=addba_resp)</send>
  <repeat times="3"><expect port="air">udp(dstport=9) / phy(ampdu=3)</expect></repeat>
</steps>
