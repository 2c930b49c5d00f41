<!-- The first eight bytes are the LLC header. -->
<scenario name="wifi-fragments-are-put-together" spec="IEEE 802.11 fragmentation">
  <device type="ns3::AdhocWifiMac"><port name="air" link="802.11a"/></device>

  <send port="air" at="1ms">wlan(fc.frag=1) / payload(hex='aaaa0300000088b5c0')</send>
  <expect port="air" after="16us" within="16us">wlan(fc.type_subtype=ack)</expect>
  <send port="air" after="16us">wlan(frag=1) / payload(hex='de')</send>
  <expect port="air" after="16us" within="16us">wlan(fc.type_subtype=ack)</expect>
  <expect port="device" early="true">eth(type=0x88b5) / payload(hex='c0de')</expect>
</scenario>
