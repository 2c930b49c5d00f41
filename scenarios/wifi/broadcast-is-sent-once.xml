<scenario name="wifi-broadcast-is-sent-once" spec="IEEE 802.11 DCF">
  <device type="ns3::AdhocWifiMac"><port name="air" link="802.11a" auto-ack="false"/></device>

  <send port="device" at="1ms">eth(dst=ff:ff:ff:ff:ff:ff) / udp(dstport=9)</send>
  <expect port="air">wlan(ra=ff:ff:ff:ff:ff:ff, duration=0) / udp(dstport=9)</expect>
  <expect-nothing for="100ms"/>
</scenario>
