<scenario name="wifi-beacon-without-rates-is-survived" spec="IEEE 802.11 frame formats">
  <device type="ns3::StaWifiMac"><port name="air" link="802.11a"/></device>

  <ignore port="air"/>
  <known-fault instead="crash" assertions="true" fixed-in="3.37" ref="a missing mandatory element fails an assertion"/>
  <known-fault instead="crash" since="3.48" assertions="true" ref="a missing mandatory element fails an assertion"/>
  <send port="air" at="100ms">wlan(fc.type_subtype=beacon, !rates)</send>
  <expect-no-crash for="100ms"/>
</scenario>
