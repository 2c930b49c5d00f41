<scenario name="wifi-ack-uses-the-highest-mandatory-rate-below-the-frame" spec="IEEE 802.11 rate selection">
  <device type="ns3::AdhocWifiMac"><port name="air" link="802.11a"/></device>

  <ignore port="device"/>
  <send port="air" at="1ms">udp(dstport=9) / phy(rate=54Mbps)</send>
  <expect port="air">wlan(fc.type_subtype=ack) / phy(rate=24Mbps, duration=28us)</expect>
  <send port="air" after="1ms">udp(dstport=9) / phy(rate=18Mbps)</send>
  <expect port="air">wlan(fc.type_subtype=ack) / phy(rate=12Mbps, duration=32us)</expect>
</scenario>
