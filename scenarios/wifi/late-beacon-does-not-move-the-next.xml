<scenario name="wifi-late-beacon-does-not-move-the-next" spec="IEEE 802.11 beacons">
  <device type="ns3::ApWifiMac">
    <port name="air" link="802.11a"/>
    <attribute name="EnableBeaconJitter" value="false"/>
  </device>

  <expect port="air">wlan(fc.type_subtype=beacon)</expect>
  <call port="air" op="busy" value="10ms" at="100ms"/>
  <expect port="air" after="10ms" within="10.2ms">wlan(fc.type_subtype=beacon)</expect>
  <wait until="204800us"/>
  <expect port="air" within="200us">wlan(fc.type_subtype=beacon)</expect>
</scenario>
