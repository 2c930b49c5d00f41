<!-- The reservation is SIFS, 16 us, and an Ack at 6 Mb/s, 44 us. -->
<scenario name="wifi-data-reserves-the-time-of-its-ack" spec="IEEE 802.11 DCF">
  <device type="ns3::AdhocWifiMac"><port name="air" link="802.11a"/></device>

  <send port="device" at="1ms">udp(dstport=9) / payload(size=100)</send>
  <expect port="air">wlan(fc.type_subtype=data, duration=60) / udp / phy(rate=6Mbps, duration=244us)</expect>
  <expect-nothing for="100ms"/>
</scenario>
