<!-- The interval is 15.36 ms times 2 to the power of 3, and a beacon lasts about 0.7 ms. -->
<scenario name="lr-wpan-beacons-keep-their-interval" spec="IEEE 802.15.4 beacons">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4"/></device>

  <call op="mlme-start" value="beacon_order=3, superframe_order=2" at="1ms"/>
  <expect port="air">wpan(frame_type=beacon, beacon_order=3, superframe_order=2, src_pan=5, seq_no=?n)</expect>
  <expect port="air" after="122ms" within="122.5ms">wpan(frame_type=beacon, seq_no=$n+1)</expect>
  <expect port="air" after="122ms" within="122.5ms">wpan(frame_type=beacon, seq_no=$n+2)</expect>
</scenario>
