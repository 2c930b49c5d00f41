<scenario name="wifi-action-of-an-unknown-category-is-survived" spec="IEEE 802.11 frame formats">
  <device type="ns3::ApWifiMac">
    <port name="air" link="802.11ac"/>
    <attribute name="EnableBeaconJitter" value="false"/>
  </device>
  <include file="wifi-peer-joins.xml"/>

  <known-fault instead="crash" ref="WifiActionHeader::GetCategory aborts"/>
  <send port="air">wlan(fc.type_subtype=action, category_code=100)</send>
  <expect port="air" after="16us" within="16us">wlan(fc.type_subtype=ack)</expect>
</scenario>
