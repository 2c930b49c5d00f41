<scenario name="wifi-ampdu-of-two-senders-is-survived" spec="IEEE 802.11 aggregation">
  <device type="ns3::ApWifiMac"><port name="air" link="802.11ac"/></device>
  <ignore/>

  <send port="air">wlan(qos.tid=0) / phy(ampdu=2)</send>
  <known-fault instead="crash" ref="WifiPsdu aborts on frames that disagree"/>
  <send port="air">wlan(qos.tid=0, ta=00:00:00:00:00:03) / phy(ampdu=2)</send>
  <expect-no-crash for="10ms"/>
</scenario>
