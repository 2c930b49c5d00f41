<scenario name="lr-wpan-energy-scan-measures-noise" spec="IEEE 802.15.4 scanning">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4"/></device>

  <call port="air" op="busy" value="for=1s, power=-50dBm" at="1ms"/>
  <call op="mlme-scan" value="type=energy" after="1ms"/>
  <known-fault instead="energy=0" fixed-in="3.39" ref="ns-3 commit 1e49101c3"/>
  <expect-event is="mlme-scan-confirm">status=success, energy=255</expect-event>
</scenario>
