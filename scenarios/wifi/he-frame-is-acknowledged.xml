<scenario name="wifi-he-frame-is-acknowledged" spec="IEEE 802.11 HE">
  <device type="ns3::ApWifiMac">
    <port name="air" link="802.11ax"/>
    <attribute name="EnableBeaconJitter" value="false"/>
  </device>
  <include file="wifi-peer-joins.xml"/>

  <send port="air">wlan(qos.tid=0) / udp(dstport=9) / phy(format=he, mcs=7)</send>
  <expect port="air" after="16us" within="16us">wlan(fc.type_subtype=ack)</expect>
  <expect port="device" early="true">udp(dstport=9)</expect>
</scenario>
