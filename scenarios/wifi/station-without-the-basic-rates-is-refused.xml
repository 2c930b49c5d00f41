<!-- The station offers 1 Mb/s alone, which 802.11a lacks. -->
<scenario name="wifi-station-without-the-basic-rates-is-refused" spec="IEEE 802.11 association">
  <device type="ns3::ApWifiMac">
    <port name="air" link="802.11a"/>
    <attribute name="EnableBeaconJitter" value="false"/>
  </device>

  <ignore port="air">wlan(fc.type_subtype=beacon)</ignore>
  <send port="air" at="5ms">wlan(fc.type_subtype=assoc_req, supported_rates=0x02)</send>
  <expect port="air">wlan(fc.type_subtype=ack)</expect>
  <known-fault instead="wlan(status_code=0)" ref="any list of rates that is not empty is accepted"/>
  <expect port="air">wlan(fc.type_subtype=assoc_resp, status_code=!0)</expect>
</scenario>
