<scenario name="wifi-authentication-frame-is-survived" spec="IEEE 802.11 authentication">
  <device type="ns3::ApWifiMac">
    <port name="air" link="802.11a"/>
    <attribute name="EnableBeaconJitter" value="false"/>
  </device>

  <ignore port="air">wlan(fc.type_subtype=beacon)</ignore>
  <known-fault instead="crash" fixed-in="3.43" ref="a management frame that the MAC does not know is fatal"/>
  <send port="air" at="5ms">wlan(fc.type_subtype=auth)</send>
  <expect port="air" after="16us" within="16us">wlan(fc.type_subtype=ack)</expect>
</scenario>
