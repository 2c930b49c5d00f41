<scenario name="wifi-active-scan-probes-and-associates" spec="IEEE 802.11 scanning">
  <device type="ns3::StaWifiMac">
    <port name="air" link="802.11a"/>
    <attribute name="Ssid" value="lab"/>
    <attribute name="ActiveProbing" value="true"/>
  </device>

  <expect port="air">wlan(fc.type_subtype=probe_req, da=ff:ff:ff:ff:ff:ff, ssid='lab')</expect>
  <send port="air" after="1ms">wlan(fc.type_subtype=probe_resp)</send>
  <expect port="air" after="16us" within="16us">wlan(fc.type_subtype=ack)</expect>
  <expect port="air">wlan(fc.type_subtype=assoc_req, bssid=00:00:00:00:00:02)</expect>
</scenario>
