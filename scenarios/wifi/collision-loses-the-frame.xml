<scenario name="wifi-collision-loses-the-frame" spec="IEEE 802.11 DCF">
  <device type="ns3::AdhocWifiMac"><port name="air" link="802.11a"/></device>

  <call port="air" op="busy" value="after=100us, for=100us, power=-30dBm" at="1ms"/>
  <send port="air">udp(dstport=9) / payload(size=200)</send>
  <expect-nothing for="100ms"/>
  <expect-stat name="phy/PhyRxBegin" count="1"/>
</scenario>
