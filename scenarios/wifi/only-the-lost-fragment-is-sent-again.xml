<scenario name="wifi-only-the-lost-fragment-is-sent-again" spec="IEEE 802.11 fragmentation">
  <device type="ns3::AdhocWifiMac">
    <port name="air" link="802.11a" auto-ack="false"/>
    <part name="manager"><attribute name="FragmentationThreshold" value="400"/></part>
  </device>

  <send port="device" at="1ms">udp(dstport=9) / payload(size=500)</send>
  <expect port="air">wlan(frag=0)</expect>
  <send port="air" after="16us">wlan(fc.type_subtype=ack)</send>
  <expect port="air">wlan(frag=1, fc.retry=0)</expect>
  <expect port="air">wlan(frag=1, fc.retry=1)</expect>
</scenario>
