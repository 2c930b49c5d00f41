<!-- A scan of duration 3 listens for 9 times 15.36 ms. -->
<scenario name="lr-wpan-passive-scan-finds-a-pan" spec="IEEE 802.15.4 scanning">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4"/></device>

  <call op="mlme-scan" value="type=passive, duration=3" at="1ms"/>
  <known-fault instead="pans=0" fixed-in="3.39" ref="ns-3 commit 1e49101c3"/>
  <expect-no-event is="mlme-scan-confirm" for="50ms"/>
  <send port="air">wpan(frame_type=beacon, src_pan=7)</send>
  <expect-event is="mlme-scan-confirm" at="139240us">status=success, pans=1, pan=7</expect-event>
</scenario>
