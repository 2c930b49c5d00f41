<scenario name="wifi-background-waits-seven-slots" spec="IEEE 802.11 EDCA">
  <device type="ns3::AdhocWifiMac">
    <port name="air" link="802.11a"/>
    <attribute name="QosSupported" value="true"/>
    <part name="bk"><attribute name="MinCw" value="0"/></part>
  </device>

  <call port="air" op="busy" value="1ms" at="1ms"/>
  <send port="device" after="100us">udp(dstport=9) / tag(type='SocketPriorityTag', value=1)</send>
  <expect port="air" at="2079us">wlan(qos.tid=1) / udp(dstport=9)</expect>
</scenario>
