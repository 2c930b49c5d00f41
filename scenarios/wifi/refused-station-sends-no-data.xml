<scenario name="wifi-refused-station-sends-no-data" spec="IEEE 802.11 association">
  <device type="ns3::StaWifiMac"><port name="air" link="802.11a"/></device>

  <send port="air" at="100ms">wlan(fc.type_subtype=beacon)</send>
  <expect port="air">wlan(fc.type_subtype=assoc_req)</expect>
  <send port="air" after="1ms">wlan(fc.type_subtype=assoc_resp, status_code=1)</send>
  <expect port="air" after="16us" within="16us">wlan(fc.type_subtype=ack)</expect>
  <send port="device">udp(dstport=9)</send>
  <expect-nothing for="100ms"/>
  <expect-stat name="mac/MacTxDrop" count="1"/>
</scenario>
