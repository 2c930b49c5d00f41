<scenario name="wifi-broadcast-is-not-acknowledged" spec="IEEE 802.11 DCF">
  <device type="ns3::AdhocWifiMac"><port name="air" link="802.11a"/></device>

  <send port="air" at="1ms">wlan(ra=ff:ff:ff:ff:ff:ff) / udp(dstport=9)</send>
  <expect port="device">udp(dstport=9)</expect>
  <expect-nothing for="100ms"/>
</scenario>
