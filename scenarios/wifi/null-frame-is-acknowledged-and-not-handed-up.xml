<scenario name="wifi-null-frame-is-acknowledged-and-not-handed-up" spec="IEEE 802.11 power management">
  <device type="ns3::ApWifiMac">
    <port name="air" link="802.11a"/>
    <attribute name="EnableBeaconJitter" value="false"/>
  </device>
  <include file="wifi-peer-joins.xml"/>

  <send port="air">wlan(fc.type_subtype=null)</send>
  <expect port="air" after="16us" within="16us">wlan(fc.type_subtype=ack)</expect>
  <expect-nothing for="100ms"/>
</scenario>
