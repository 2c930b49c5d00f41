<scenario name="wifi-rts-is-answered-after-sifs" spec="IEEE 802.11 DCF">
  <device type="ns3::AdhocWifiMac"><port name="air" link="802.11a"/></device>

  <send port="air" at="1ms">wlan(fc.type_subtype=rts, duration=300)</send>
  <expect port="air" after="16us" within="16us">wlan(fc.type_subtype=cts, duration=240, ra=00:00:00:00:00:02)</expect>
  <expect-nothing for="100ms"/>
</scenario>
