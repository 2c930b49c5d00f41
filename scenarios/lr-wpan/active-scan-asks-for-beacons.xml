<scenario name="lr-wpan-active-scan-asks-for-beacons" spec="IEEE 802.15.4 scanning">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4"/></device>

  <call op="mlme-scan" value="type=active, channels=0x1800" at="1ms"/>
  <known-fault instead="phy(channel=12)" fixed-in="3.39" ref="ns-3 commit 1e49101c3"/>
  <expect port="air">wpan(cmd=beacon_req, dst_pan=0xffff, dst16=0xffff) / phy(channel=11)</expect>
  <expect port="air">wpan(cmd=beacon_req) / phy(channel=12)</expect>
  <expect-event is="mlme-scan-confirm">pans=0</expect-event>
</scenario>
