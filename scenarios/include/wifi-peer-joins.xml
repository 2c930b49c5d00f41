<!--
  The model is an access point on the port "air". The peer associates with it, and beacons are
  ignored.
-->
<steps>
  <ignore port="air">wlan(fc.type_subtype=beacon)</ignore>
  <ignore port="air">wlan(fc.type_subtype=cf_end)</ignore>
  <send port="air" at="5ms">wlan(fc.type_subtype=assoc_req)</send>
  <expect port="air">wlan(fc.type_subtype=ack)</expect>
  <expect port="air">wlan(fc.type_subtype=assoc_resp, status_code=0)</expect>
  <wait for="1ms"/>
</steps>
