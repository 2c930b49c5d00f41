<scenario name="wifi-duplicate-is-acknowledged-and-dropped" spec="IEEE 802.11 duplicate detection">
  <device type="ns3::AdhocWifiMac"><port name="air" link="802.11a"/></device>

  <send port="air" at="1ms">wlan(seq=7) / udp(dstport=9)</send>
  <expect port="air">wlan(fc.type_subtype=ack)</expect>
  <expect port="device" early="true">udp(dstport=9)</expect>
  <send port="air" after="1ms">wlan(seq=7, fc.retry=1) / udp(dstport=9)</send>
  <expect port="air">wlan(fc.type_subtype=ack)</expect>
  <expect-nothing for="100ms"/>
</scenario>
