<scenario name="wifi-long-frame-is-sent-as-a-burst-of-fragments" spec="IEEE 802.11 fragmentation">
  <device type="ns3::AdhocWifiMac">
    <port name="air" link="802.11a"/>
    <part name="manager"><attribute name="FragmentationThreshold" value="400"/></part>
  </device>

  <send port="device" at="1ms">udp(dstport=9) / payload(size=800)</send>
  <expect port="air">wlan(seq=?n, frag=0, fc.frag=1) / payload(size=372)</expect>
  <expect port="air" after="76us" within="76us">wlan(seq=$n, frag=1, fc.frag=1) / payload(size=372)</expect>
  <expect port="air" after="76us" within="76us">wlan(seq=$n, frag=2, fc.frag=0) / payload(size=92)</expect>
  <expect-nothing for="100ms"/>
</scenario>
