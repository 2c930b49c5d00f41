<scenario name="wifi-sequence-numbers-count-up" spec="IEEE 802.11 DCF">
  <device type="ns3::AdhocWifiMac"><port name="air" link="802.11a"/></device>

  <send port="device" at="1ms">udp(dstport=1)</send>
  <send port="device">udp(dstport=2)</send>
  <expect port="air">wlan(seq=?n) / udp(dstport=1)</expect>
  <expect port="air">wlan(seq=$n+1) / udp(dstport=2)</expect>
</scenario>
