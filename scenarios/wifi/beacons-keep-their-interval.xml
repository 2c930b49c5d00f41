<!-- 100 time units are 102.4 ms. -->
<scenario name="wifi-beacons-keep-their-interval" spec="IEEE 802.11 beacons">
  <device type="ns3::ApWifiMac">
    <port name="air" link="802.11a"/>
    <attribute name="EnableBeaconJitter" value="false"/>
    <attribute name="Ssid" value="lab"/>
  </device>

  <expect port="air" within="200us">wlan(fc.type_subtype=beacon, ssid='lab', fixed.beacon=100, bssid=00:00:00:00:00:01)</expect>
  <wait until="102400us"/>
  <expect port="air" within="200us">wlan(fc.type_subtype=beacon)</expect>
  <wait until="204800us"/>
  <expect port="air" within="200us">wlan(fc.type_subtype=beacon)</expect>
</scenario>
