<!--
  The frame has 201 bytes with its FCS. The RTS reserves three SIFS, a CTS, the frame and an Ack.
-->
<scenario name="wifi-frame-above-the-rts-threshold-is-protected" spec="IEEE 802.11 DCF">
  <device type="ns3::AdhocWifiMac">
    <port name="air" link="802.11a"/>
    <part name="manager"><attribute name="RtsCtsThreshold" value="200"/></part>
  </device>

  <send port="device" at="1ms">udp(dstport=9) / payload(size=137)</send>
  <expect port="air">wlan(fc.type_subtype=rts, duration=428)</expect>
  <expect port="air" after="76us" within="76us">udp(dstport=9) / phy(duration=292us)</expect>
  <expect-nothing for="100ms"/>
</scenario>
