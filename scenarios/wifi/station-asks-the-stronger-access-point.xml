<!-- The standard leaves the choice open; this is the one that ns-3 documents. -->
<scenario name="wifi-station-asks-the-stronger-access-point" spec="IEEE 802.11 scanning">
  <device type="ns3::StaWifiMac"><port name="air" link="802.11a"/></device>

  <send port="air" at="10ms">wlan(fc.type_subtype=beacon, ta=00:00:00:00:00:09, bssid=00:00:00:00:00:09) / phy(power=-70dBm)</send>
  <send port="air" at="20ms">wlan(fc.type_subtype=beacon) / phy(power=-50dBm)</send>
  <expect port="air">wlan(fc.type_subtype=assoc_req, bssid=00:00:00:00:00:02)</expect>
</scenario>
