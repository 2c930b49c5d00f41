<scenario name="wifi-idle-agreement-is-ended" spec="IEEE 802.11 Block Ack">
  <device type="ns3::ApWifiMac">
    <port name="air" link="802.11ac"/>
    <attribute name="EnableBeaconJitter" value="false"/>
    <attribute name="BE_BlockAckInactivityTimeout" value="20"/>
  </device>
  <include file="wifi-peer-joins.xml"/>

  <repeat times="2"><send port="device">udp(dstport=9)</send></repeat>
  <expect port="air">wlan(action_code=addba_req, batimeout=20)</expect>
  <known-fault instead="crash" assertions="true" fixed-in="3.37" ref="one is added to the buffer size"/>
  <send port="air" after="400us">wlan(action_code=addba_resp, batimeout=20)</send>
  <expect port="air">wlan(fc.type_subtype=ack)</expect>
  <repeat times="2"><expect port="air">udp(dstport=9)</expect></repeat>
  <known-fault instead="nothing" within="1s" fixed-in="3.41" ref="ns-3 commit 3fd9a97df"/>
  <expect port="air" after="15ms" within="25ms">wlan(action_code=delba)</expect>
</scenario>
