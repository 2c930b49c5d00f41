<scenario name="wifi-addba-response-echoes-the-dialog-token" spec="IEEE 802.11 Block Ack">
  <device type="ns3::ApWifiMac">
    <port name="air" link="802.11ac"/>
    <attribute name="EnableBeaconJitter" value="false"/>
  </device>
  <include file="wifi-peer-joins.xml"/>

  <send port="air">wlan(action_code=addba_req, dialog_token=7)</send>
  <expect port="air" after="16us" within="16us">wlan(fc.type_subtype=ack)</expect>
  <known-fault instead="wlan(dialog_token=1)" ref="the token is always 1"/>
  <expect port="air">wlan(action_code=addba_resp, dialog_token=7)</expect>
</scenario>
