<scenario name="wifi-nav-defers-a-frame" spec="IEEE 802.11 virtual carrier sense">
  <device type="ns3::AdhocWifiMac"><port name="air" link="802.11a"/></device>
  <include file="wifi-no-backoff.xml"/>

  <send port="air" at="1ms">wlan(fc.type_subtype=cts, ra=00:00:00:00:00:09, duration=5000)</send>
  <send port="device">udp(dstport=9)</send>
  <expect port="air" after="5034us" within="5034us">udp(dstport=9)</expect>
</scenario>
