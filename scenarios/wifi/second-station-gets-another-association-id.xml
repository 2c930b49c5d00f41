<scenario name="wifi-second-station-gets-another-association-id" spec="IEEE 802.11 association">
  <device type="ns3::ApWifiMac">
    <port name="air" link="802.11a"/>
    <attribute name="EnableBeaconJitter" value="false"/>
  </device>
  <include file="wifi-peer-joins.xml"/>

  <send port="air">wlan(fc.type_subtype=assoc_req, ta=00:00:00:00:00:09)</send>
  <expect port="air">wlan(fc.type_subtype=ack)</expect>
  <expect port="air">wlan(fc.type_subtype=assoc_resp, da=00:00:00:00:00:09, status_code=0, fixed.aid=2)</expect>
</scenario>
