<scenario name="wifi-cf-end-resets-the-nav" spec="IEEE 802.11 virtual carrier sense">
  <device type="ns3::AdhocWifiMac">
    <port name="air" link="802.11a"/>
    <attribute name="QosSupported" value="true"/>
  </device>

  <send port="air" at="1ms">wlan(fc.type_subtype=cts, ra=00:00:00:00:00:09, duration=30000)</send>
  <send port="device">udp(dstport=9)</send>
  <send port="air" after="1ms">wlan(fc.type_subtype=cf_end)</send>
  <expect port="air" after="43us" within="178us">udp(dstport=9)</expect>
</scenario>
