<scenario name="wifi-frame-below-the-sensitivity-is-not-heard" spec="IEEE 802.11 OFDM receiver sensitivity">
  <device type="ns3::AdhocWifiMac"><port name="air" link="802.11a"/></device>

  <send port="air" at="1ms">udp(dstport=8) / phy(rate=6Mbps, power=-95dBm)</send>
  <expect-nothing for="10ms"/>
  <send port="air">udp(dstport=9) / phy(rate=6Mbps, power=-80dBm)</send>
  <expect port="air" after="16us" within="16us">wlan(fc.type_subtype=ack)</expect>
  <expect port="device" early="true">udp(dstport=9)</expect>
</scenario>
