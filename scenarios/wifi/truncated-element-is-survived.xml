<scenario name="wifi-truncated-element-is-survived" spec="IEEE 802.11 information elements">
  <device type="ns3::StaWifiMac"><port name="air" link="802.11a"/></device>
  <ignore/>

  <known-fault instead="crash" ref="elements are read past the end of the frame"/>
  <send port="air">wlan(fc.type_subtype=beacon) / payload(size=5)</send>
  <expect-no-crash for="10ms"/>
</scenario>
