<scenario name="wifi-qos-station-does-not-answer-an-rts-while-the-nav-is-set" spec="IEEE 802.11 virtual carrier sense">
  <device type="ns3::AdhocWifiMac">
    <port name="air" link="802.11a"/>
    <attribute name="QosSupported" value="true"/>
  </device>

  <send port="air" at="1ms">wlan(fc.type_subtype=cts, ra=00:00:00:00:00:09, duration=5000)</send>
  <send port="air" after="1ms">wlan(fc.type_subtype=rts, duration=300)</send>
  <known-fault instead="wlan(fc.type_subtype=cts)" fixed-in="3.38" ref="ns-3 commit a4e7f9ee0"/>
  <expect-nothing for="10ms"/>
  <send port="air">wlan(fc.type_subtype=rts, duration=300)</send>
  <expect port="air">wlan(fc.type_subtype=cts)</expect>
</scenario>
