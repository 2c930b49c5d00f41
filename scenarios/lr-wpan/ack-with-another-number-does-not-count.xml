<scenario name="lr-wpan-ack-with-another-number-does-not-count" spec="IEEE 802.15.4 retransmission">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4" auto-ack="false"/></device>

  <call op="mcps-data" at="1ms"/>
  <expect port="air">wpan(seq_no=?n)</expect>
  <send port="air" after="192us">wpan(frame_type=ack, seq_no=$n+1)</send>
  <expect port="air">wpan(frame_type=data, seq_no=$n)</expect>
  <send port="air" after="192us">wpan(frame_type=ack, seq_no=$n)</send>
  <expect-event is="mcps-data-confirm">status=success</expect-event>
  <expect-nothing for="100ms"/>
</scenario>
