<!-- The first CTS lasts 44 us, so the NAV ends at 6044 us. -->
<scenario name="wifi-shorter-reservation-does-not-cut-the-nav" spec="IEEE 802.11 virtual carrier sense">
  <device type="ns3::AdhocWifiMac"><port name="air" link="802.11a"/></device>
  <include file="wifi-no-backoff.xml"/>

  <send port="air" at="1ms">wlan(fc.type_subtype=cts, ra=00:00:00:00:00:09, duration=5000)</send>
  <send port="air" at="2ms">wlan(fc.type_subtype=cts, ra=00:00:00:00:00:09, duration=100)</send>
  <send port="device">udp(dstport=9)</send>
  <expect port="air" at="6078us">udp(dstport=9)</expect>
</scenario>
