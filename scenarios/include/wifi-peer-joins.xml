<!--
  The model is an access point on the port "air". The peer associates with it just after its first
  beacon. Later beacons are ignored.
-->
<steps>
  <expect port="air">wlan(fc.type_subtype=beacon)</expect>
  <ignore port="air">wlan(fc.type_subtype=beacon)</ignore>
  <ignore port="air">wlan(fc.type_subtype=cf_end)</ignore>
  <send port="air" after="3ms">wlan(fc.type_subtype=assoc_req)</send>
  <expect port="air">wlan(fc.type_subtype=ack)</expect>
  <expect port="air">wlan(fc.type_subtype=assoc_resp, status_code=0)</expect>
  <wait for="1ms"/>
</steps>
