<!-- Only the beacon has HT Capabilities. -->
<scenario name="wifi-station-learns-of-ht-from-a-beacon" spec="IEEE 802.11 information elements">
  <device type="ns3::StaWifiMac">
    <port name="air" link="802.11n"/>
    <part name="manager" type="ns3::IdealWifiManager"/>
  </device>

  <send port="air" at="100ms">wlan(fc.type_subtype=beacon)</send>
  <expect port="air">wlan(fc.type_subtype=assoc_req)</expect>
  <send port="air" after="1ms">wlan(fc.type_subtype=assoc_resp, !ht_capabilities)</send>
  <expect port="air">wlan(fc.type_subtype=ack)</expect>
  <send port="device" after="1ms">udp(dstport=9)</send>
  <known-fault instead="phy(format=dsss)" fixed-in="3.37" ref="only the association response counts"/>
  <expect port="air">udp(dstport=9) / phy(format=ht)</expect>
</scenario>
