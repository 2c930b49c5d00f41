<!-- EIFS is SIFS, an Ack at 6 Mb/s and DIFS: 16 + 44 + 34 us. -->
<scenario name="wifi-corrupt-frame-is-followed-by-eifs" spec="IEEE 802.11 DCF">
  <device type="ns3::AdhocWifiMac"><port name="air" link="802.11a"/></device>
  <include file="wifi-no-backoff.xml"/>

  <send port="air" at="1ms">udp(dstport=8) / phy(corrupt=1)</send>
  <send port="device">udp(dstport=9)</send>
  <expect port="air" after="94us" within="94us">udp(dstport=9)</expect>
</scenario>
