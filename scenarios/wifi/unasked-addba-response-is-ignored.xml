<scenario name="wifi-unasked-addba-response-is-ignored" spec="IEEE 802.11 Block Ack">
  <device type="ns3::ApWifiMac">
    <port name="air" link="802.11ac"/>
    <attribute name="EnableBeaconJitter" value="false"/>
  </device>
  <include file="wifi-peer-joins.xml"/>

  <send port="air">wlan(action_code=addba_resp)</send>
  <expect port="air" after="16us" within="16us">wlan(fc.type_subtype=ack)</expect>
  <expect-nothing for="10ms"/>
</scenario>
