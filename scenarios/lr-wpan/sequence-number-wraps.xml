<scenario name="lr-wpan-sequence-number-wraps" spec="IEEE 802.15.4 frame format">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4"/></device>

  <call op="mlme-set" value="dsn=255"/>
  <repeat times="2"><call op="mcps-data"/></repeat>
  <expect port="air">wpan(seq_no=255)</expect>
  <expect port="air">wpan(seq_no=0)</expect>
</scenario>
