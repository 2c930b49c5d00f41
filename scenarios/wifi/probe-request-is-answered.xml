<scenario name="wifi-probe-request-is-answered" spec="IEEE 802.11 scanning">
  <device type="ns3::ApWifiMac">
    <port name="air" link="802.11a"/>
    <attribute name="EnableBeaconJitter" value="false"/>
    <attribute name="Ssid" value="lab"/>
  </device>

  <ignore port="air">wlan(fc.type_subtype=beacon)</ignore>
  <send port="air" at="5ms">wlan(fc.type_subtype=probe_req, ssid='')</send>
  <expect port="air" within="1ms">wlan(fc.type_subtype=probe_resp, da=00:00:00:00:00:02, ssid='lab')</expect>
</scenario>
