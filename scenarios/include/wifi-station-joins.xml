<!--
  The model is a station on the port "air". It hears a beacon, and associates with the peer after
  its scan of 120 ms.
-->
<steps>
  <ignore port="air">wlan(fc.type_subtype=cf_end)</ignore>
  <send port="air" at="100ms">wlan(fc.type_subtype=beacon)</send>
  <expect port="air">wlan(fc.type_subtype=assoc_req)</expect>
  <send port="air" after="1ms">wlan(fc.type_subtype=assoc_resp)</send>
  <expect port="air">wlan(fc.type_subtype=ack)</expect>
  <wait for="1ms"/>
</steps>
