<scenario name="wifi-frame-for-another-station-is-ignored" spec="IEEE 802.11 DCF">
  <device type="ns3::AdhocWifiMac"><port name="air" link="802.11a"/></device>

  <send port="air" at="1ms">wlan(ra=00:00:00:00:00:09) / udp(dstport=9)</send>
  <expect-nothing for="100ms"/>
  <expect-stat name="phy/PhyRxEnd" count="1"/>
</scenario>
