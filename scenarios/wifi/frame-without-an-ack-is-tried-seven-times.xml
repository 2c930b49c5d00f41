<scenario name="wifi-frame-without-an-ack-is-tried-seven-times" spec="IEEE 802.11 DCF">
  <device type="ns3::AdhocWifiMac"><port name="air" link="802.11a" auto-ack="false"/></device>

  <send port="device" at="1ms">udp(dstport=9)</send>
  <expect port="air">wlan(fc.retry=0, seq=?n) / udp(dstport=9)</expect>
  <repeat times="6"><expect port="air">wlan(fc.retry=1, seq=$n)</expect></repeat>
  <expect-nothing for="1s"/>
  <expect-stat name="mac/DroppedMpdu" count="1"/>
</scenario>
