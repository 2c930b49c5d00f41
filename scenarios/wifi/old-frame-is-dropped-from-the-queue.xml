<scenario name="wifi-old-frame-is-dropped-from-the-queue" spec="ns-3 WifiMacQueue MaxDelay">
  <device type="ns3::AdhocWifiMac">
    <port name="air" link="802.11a"/>
    <part name="queue"><attribute name="MaxDelay" value="5ms"/></part>
  </device>

  <call port="air" op="busy" value="10ms" at="1ms"/>
  <send port="device" at="2ms">udp(dstport=1)</send>
  <send port="device" at="9ms">udp(dstport=2)</send>
  <expect port="air">udp(dstport=2)</expect>
  <expect-nothing for="100ms"/>
</scenario>
