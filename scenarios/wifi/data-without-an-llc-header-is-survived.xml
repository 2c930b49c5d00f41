<scenario name="wifi-data-without-an-llc-header-is-survived" spec="IEEE 802.11 frame formats">
  <device type="ns3::AdhocWifiMac"><port name="air" link="802.11a"/></device>

  <ignore port="device"/>
  <known-fault instead="crash" assertions="true" ref="the LLC header is read past the end of the frame"/>
  <send port="air" at="1ms">wlan(fc.type_subtype=data) / payload(hex='aaaa')</send>
  <expect port="air" after="16us" within="16us">wlan(fc.type_subtype=ack)</expect>
</scenario>
