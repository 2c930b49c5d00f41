<scenario name="wifi-ampdu-without-an-agreement-is-survived" spec="IEEE 802.11 Block Ack">
  <device type="ns3::ApWifiMac"><port name="air" link="802.11n"/></device>
  <include file="wifi-peer-joins.xml"/>

  <ignore/>
  <send port="air">wlan(qos.tid=0) / udp / phy(mcs=5, ampdu=2)</send>
  <known-fault instead="crash" ref="EndReceiveAmpdu takes the agreement for granted"/>
  <send port="air">wlan(qos.tid=0) / udp / phy(mcs=5, ampdu=2)</send>
  <expect-no-crash for="10ms"/>
</scenario>
