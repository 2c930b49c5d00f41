<!-- A sender waits 54 symbols, 864 us, for the Ack. -->
<scenario name="lr-wpan-frame-without-an-ack-is-tried-four-times" spec="IEEE 802.15.4 retransmission">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4" auto-ack="false"/></device>

  <call op="mcps-data" value="size=10" at="1ms"/>
  <expect port="air">wpan(seq_no=?n)</expect>
  <repeat times="3"><expect port="air" after="864us" within="4ms">wpan(seq_no=$n)</expect></repeat>
  <expect-event is="mcps-data-confirm" after="864us" within="864us">status=no_ack</expect-event>
  <expect-nothing for="100ms"/>
</scenario>
