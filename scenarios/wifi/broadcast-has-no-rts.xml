<scenario name="wifi-broadcast-has-no-rts" spec="IEEE 802.11 DCF">
  <device type="ns3::AdhocWifiMac">
    <port name="air" link="802.11a"/>
    <part name="manager"><attribute name="RtsCtsThreshold" value="200"/></part>
  </device>

  <send port="device" at="1ms">eth(dst=ff:ff:ff:ff:ff:ff) / udp(dstport=9) / payload(size=500)</send>
  <expect port="air">wlan(fc.type_subtype=data) / udp(dstport=9)</expect>
</scenario>
