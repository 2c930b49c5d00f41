<scenario name="wifi-station-ignores-another-network" spec="IEEE 802.11 scanning">
  <device type="ns3::StaWifiMac">
    <port name="air" link="802.11a"/>
    <attribute name="Ssid" value="lab"/>
  </device>

  <send port="air" at="10ms">wlan(fc.type_subtype=beacon, ssid='other')</send>
  <expect-nothing until="250ms"/>
  <send port="air">wlan(fc.type_subtype=beacon, ssid='lab')</send>
  <expect port="air">wlan(fc.type_subtype=assoc_req, ssid='lab')</expect>
</scenario>
