<scenario name="wifi-data-is-acknowledged-after-sifs" spec="IEEE 802.11 DCF">
  <device type="ns3::AdhocWifiMac"><port name="air" link="802.11a"/></device>

  <send port="air" at="1ms">udp(dstport=9)</send>
  <expect port="air" after="16us" within="16us">wlan(fc.type_subtype=ack, duration=0, ra=00:00:00:00:00:02)</expect>
  <expect port="device" early="true">udp(dstport=9)</expect>
  <expect-nothing for="100ms"/>
</scenario>
