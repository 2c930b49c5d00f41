<scenario name="wifi-rts-is-not-answered-while-the-nav-is-set" spec="IEEE 802.11 virtual carrier sense">
  <device type="ns3::AdhocWifiMac"><port name="air" link="802.11a"/></device>

  <send port="air" at="1ms">wlan(fc.type_subtype=cts, ra=00:00:00:00:00:09, duration=5000)</send>
  <send port="air" after="1ms">wlan(fc.type_subtype=rts, duration=300)</send>
  <expect-nothing for="10ms"/>
  <send port="air">wlan(fc.type_subtype=rts, duration=300)</send>
  <expect port="air">wlan(fc.type_subtype=cts)</expect>
</scenario>
