<scenario name="wifi-same-number-from-another-sender-is-no-duplicate" spec="IEEE 802.11 duplicate detection">
  <device type="ns3::AdhocWifiMac"><port name="air" link="802.11a"/></device>

  <ignore port="air">wlan(fc.type_subtype=ack)</ignore>
  <send port="air" at="1ms">wlan(seq=7) / udp(dstport=1)</send>
  <expect port="device">udp(dstport=1)</expect>
  <send port="air" after="1ms">wlan(seq=7, fc.retry=1, ta=00:00:00:00:00:09) / udp(dstport=2)</send>
  <expect port="device">udp(dstport=2)</expect>
</scenario>
