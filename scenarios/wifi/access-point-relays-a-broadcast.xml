<scenario name="wifi-access-point-relays-a-broadcast" spec="IEEE 802.11 distribution">
  <device type="ns3::ApWifiMac">
    <port name="air" link="802.11a"/>
    <attribute name="EnableBeaconJitter" value="false"/>
  </device>
  <include file="wifi-peer-joins.xml"/>

  <send port="air">wlan(fc.ds=to_ds, da=ff:ff:ff:ff:ff:ff) / udp(dstport=9)</send>
  <expect port="air" after="16us" within="16us">wlan(fc.type_subtype=ack)</expect>
  <expect port="air">wlan(fc.ds=from_ds, da=ff:ff:ff:ff:ff:ff, sa=00:00:00:00:00:02, bssid=00:00:00:00:00:01) / udp(dstport=9)</expect>
  <expect port="device" early="true">udp(dstport=9)</expect>
</scenario>
