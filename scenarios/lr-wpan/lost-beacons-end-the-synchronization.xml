<!-- Four beacons may be missed, and the interval is 122.88 ms. -->
<scenario name="lr-wpan-lost-beacons-end-the-synchronization" spec="IEEE 802.15.4 beacons">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4"/></device>

  <call op="mlme-set" value="coordinator16=0x0002"/>
  <call op="mlme-sync" at="1ms"/>
  <send port="air" at="5ms">wpan(frame_type=beacon, beacon_order=3, superframe_order=3)</send>
  <known-fault instead="nothing" fixed-in="3.37" ref="no loss is reported"/>
  <known-fault instead="wrong-time" after="2.6s" within="2.8s" ref="a beacon with no destination PAN does not set the interval"/>
  <expect-event is="mlme-sync-loss-indication" after="490ms" within="700ms">reason=beacon_loss</expect-event>
</scenario>
