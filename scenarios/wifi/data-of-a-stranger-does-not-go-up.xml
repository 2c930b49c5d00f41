<scenario name="wifi-data-of-a-stranger-does-not-go-up" spec="IEEE 802.11 association">
  <device type="ns3::ApWifiMac">
    <port name="air" link="802.11a"/>
    <attribute name="EnableBeaconJitter" value="false"/>
  </device>

  <ignore port="air">wlan(fc.type_subtype=beacon)</ignore>
  <send port="air" at="5ms">wlan(fc.ds=to_ds) / udp(dstport=9)</send>
  <expect port="air" after="16us" within="16us">wlan(fc.type_subtype=ack)</expect>
  <expect-nothing port="device" for="100ms"/>
</scenario>
