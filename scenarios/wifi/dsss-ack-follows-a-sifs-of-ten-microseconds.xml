<scenario name="wifi-dsss-ack-follows-a-sifs-of-ten-microseconds" spec="IEEE 802.11 DCF">
  <device type="ns3::AdhocWifiMac"><port name="air" link="802.11b"/></device>

  <send port="air" at="1ms">udp(dstport=9) / phy(rate=1Mbps)</send>
  <expect port="air" after="10us" within="10us">wlan(fc.type_subtype=ack) / phy(rate=1Mbps, duration=304us)</expect>
  <expect port="device" early="true">udp(dstport=9)</expect>
</scenario>
