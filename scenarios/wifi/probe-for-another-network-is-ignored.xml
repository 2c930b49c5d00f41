<scenario name="wifi-probe-for-another-network-is-ignored" spec="IEEE 802.11 scanning">
  <device type="ns3::ApWifiMac">
    <port name="air" link="802.11a"/>
    <attribute name="EnableBeaconJitter" value="false"/>
    <attribute name="Ssid" value="lab"/>
  </device>

  <ignore port="air">wlan(fc.type_subtype=beacon)</ignore>
  <send port="air" at="5ms">wlan(fc.type_subtype=probe_req, ssid='other')</send>
  <expect-nothing for="10ms"/>
  <send port="air">wlan(fc.type_subtype=probe_req, ssid='lab')</send>
  <expect port="air">wlan(fc.type_subtype=probe_resp)</expect>
</scenario>
