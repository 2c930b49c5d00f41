<scenario name="wifi-corrupt-frame-is-not-acknowledged" spec="IEEE 802.11 DCF">
  <device type="ns3::AdhocWifiMac"><port name="air" link="802.11a"/></device>

  <send port="air" at="1ms">udp(dstport=8) / phy(corrupt=1)</send>
  <expect-nothing for="10ms"/>
  <send port="air">udp(dstport=9)</send>
  <expect port="air" after="16us" within="16us">wlan(fc.type_subtype=ack)</expect>
  <expect port="device" early="true">udp(dstport=9)</expect>
</scenario>
