<!-- Frame 4060 is lost. The 64th after it pushes it out of the window. -->
<scenario name="wifi-reordering-survives-the-wrap-of-sequence-numbers" spec="IEEE 802.11 Block Ack">
  <device type="ns3::ApWifiMac">
    <port name="air" link="802.11ac"/>
    <attribute name="EnableBeaconJitter" value="false"/>
  </device>
  <include file="wifi-peer-joins.xml"/>

  <ignore port="air"/>
  <send port="air">wlan(action_code=addba_req, ssc.sequence=4060)</send>
  <send port="air" after="2ms">wlan(qos.tid=0, seq=4061) / udp(dstport=9)</send>
  <known-fault instead="crash" assertions="true" fixed-in="3.37" ref="the window does not wrap"/>
  <repeat times="79"><send port="air" after="200us">wlan(qos.tid=0) / udp(dstport=9)</send></repeat>
  <expect-stat name="phy/PhyRxEnd" count="80.."/>
  <known-fault instead="nothing" fixed-in="3.44" ref="ns-3 commit c72b1df7b"/>
  <repeat times="80"><expect port="device" early="true">udp(dstport=9)</expect></repeat>
</scenario>
