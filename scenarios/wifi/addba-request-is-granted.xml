<scenario name="wifi-addba-request-is-granted" spec="IEEE 802.11 Block Ack">
  <device type="ns3::ApWifiMac">
    <port name="air" link="802.11ac"/>
    <attribute name="EnableBeaconJitter" value="false"/>
  </device>
  <include file="wifi-peer-joins.xml"/>

  <send port="air">wlan(action_code=addba_req, baparams.tid=5, dialog_token=1)</send>
  <expect port="air" after="16us" within="16us">wlan(fc.type_subtype=ack)</expect>
  <expect port="air">wlan(action_code=addba_resp, baparams.tid=5, dialog_token=1, status_code=0)</expect>
</scenario>
