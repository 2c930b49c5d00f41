<scenario name="wifi-best-effort-waits-three-slots" spec="IEEE 802.11 EDCA">
  <device type="ns3::AdhocWifiMac">
    <port name="air" link="802.11a"/>
    <attribute name="QosSupported" value="true"/>
    <part name="be"><attribute name="MinCw" value="0"/></part>
  </device>

  <call port="air" op="busy" value="1ms" at="1ms"/>
  <send port="device" after="100us">udp(dstport=9) / tag(type='SocketPriorityTag', value=0)</send>
  <expect port="air" at="2043us">wlan(qos.tid=0) / udp(dstport=9)</expect>
</scenario>
