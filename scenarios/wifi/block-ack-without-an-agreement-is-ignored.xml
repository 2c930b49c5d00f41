<scenario name="wifi-block-ack-without-an-agreement-is-ignored" spec="IEEE 802.11 Block Ack">
  <device type="ns3::ApWifiMac">
    <port name="air" link="802.11ac"/>
    <attribute name="EnableBeaconJitter" value="false"/>
  </device>
  <include file="wifi-peer-joins.xml"/>

  <send port="air">wlan(fc.type_subtype=block_ack)</send>
  <expect-nothing for="10ms"/>
</scenario>
