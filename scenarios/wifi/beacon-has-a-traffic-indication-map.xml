<scenario name="wifi-beacon-has-a-traffic-indication-map" spec="IEEE 802.11 power management">
  <device type="ns3::ApWifiMac">
    <port name="air" link="802.11a"/>
    <attribute name="EnableBeaconJitter" value="false"/>
  </device>

  <known-fault instead="wlan(fc.type_subtype=beacon, !tim)" fixed-in="3.48" ref="the access point has no power management"/>
  <expect port="air">wlan(fc.type_subtype=beacon, tim)</expect>
</scenario>
