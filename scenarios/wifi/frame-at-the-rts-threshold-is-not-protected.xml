<!-- The frame has 200 bytes with its FCS. -->
<scenario name="wifi-frame-at-the-rts-threshold-is-not-protected" spec="IEEE 802.11 DCF">
  <device type="ns3::AdhocWifiMac">
    <port name="air" link="802.11a"/>
    <part name="manager"><attribute name="RtsCtsThreshold" value="200"/></part>
  </device>

  <send port="device" at="1ms">udp(dstport=9) / payload(size=136)</send>
  <expect port="air">wlan(fc.type_subtype=data) / udp(dstport=9)</expect>
  <expect-nothing for="100ms"/>
</scenario>
