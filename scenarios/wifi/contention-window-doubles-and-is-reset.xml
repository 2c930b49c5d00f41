<scenario name="wifi-contention-window-doubles-and-is-reset" spec="IEEE 802.11 DCF">
  <device type="ns3::AdhocWifiMac"><port name="air" link="802.11a" auto-ack="false"/></device>

  <send port="device" at="1ms">udp(dstport=9)</send>
  <repeat times="2"><expect port="air">udp(dstport=9)</expect></repeat>
  <expect-stat name="txop/CwTrace" value="31"/>
  <expect port="air">udp(dstport=9)</expect>
  <expect-stat name="txop/CwTrace" value="63"/>
  <send port="air" after="16us">wlan(fc.type_subtype=ack)</send>
  <expect-stat name="txop/CwTrace" value="15"/>
</scenario>
