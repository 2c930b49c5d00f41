<!-- SIFS and the Ack take 60 us and DIFS 34 us. The backoff is 0 to 15 slots of 9 us. -->
<scenario name="wifi-next-frame-waits-for-difs-and-a-backoff" spec="IEEE 802.11 DCF">
  <device type="ns3::AdhocWifiMac"><port name="air" link="802.11a"/></device>

  <repeat times="9"><send port="device">udp(dstport=9)</send></repeat>
  <expect port="air">udp(dstport=9)</expect>
  <repeat times="8"><expect port="air" after="94us" within="229us">udp(dstport=9)</expect></repeat>
</scenario>
