<scenario name="wifi-ack-of-a-retry-ends-the-retries" spec="IEEE 802.11 DCF">
  <device type="ns3::AdhocWifiMac"><port name="air" link="802.11a" auto-ack="false"/></device>

  <send port="device" at="1ms">udp(dstport=9)</send>
  <expect port="air">wlan(fc.retry=0)</expect>
  <expect port="air">wlan(fc.retry=1)</expect>
  <send port="air" after="16us">wlan(fc.type_subtype=ack)</send>
  <expect-nothing for="100ms"/>
</scenario>
