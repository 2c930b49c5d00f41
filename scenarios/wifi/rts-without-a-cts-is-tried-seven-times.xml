<scenario name="wifi-rts-without-a-cts-is-tried-seven-times" spec="IEEE 802.11 DCF">
  <device type="ns3::AdhocWifiMac">
    <port name="air" link="802.11a" auto-ack="false"/>
    <part name="manager"><attribute name="RtsCtsThreshold" value="200"/></part>
  </device>

  <send port="device" at="1ms">udp(dstport=9) / payload(size=500)</send>
  <repeat times="7"><expect port="air">wlan(fc.type_subtype=rts)</expect></repeat>
  <known-fault instead="wlan(fc.type_subtype=rts)" fixed-in="3.44" ref="the short retry count rises, and the long one is tested"/>
  <expect-nothing for="1s"/>
</scenario>
