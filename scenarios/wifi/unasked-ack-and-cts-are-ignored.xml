<scenario name="wifi-unasked-ack-and-cts-are-ignored" spec="IEEE 802.11 DCF">
  <device type="ns3::AdhocWifiMac"><port name="air" link="802.11a"/></device>

  <send port="air" at="1ms">wlan(fc.type_subtype=ack)</send>
  <send port="air" after="1ms">wlan(fc.type_subtype=cts)</send>
  <expect-nothing for="100ms"/>
  <expect-stat name="phy/PhyRxEnd" count="2"/>
</scenario>
