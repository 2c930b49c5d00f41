<scenario name="wifi-voice-overtakes-best-effort" spec="IEEE 802.11 EDCA">
  <device type="ns3::AdhocWifiMac">
    <port name="air" link="802.11a"/>
    <attribute name="QosSupported" value="true"/>
    <part name="be"><attribute name="MinCw" value="0"/></part>
    <part name="vo"><attribute name="MinCw" value="0"/></part>
  </device>

  <call port="air" op="busy" value="1ms" at="1ms"/>
  <send port="device" after="100us">udp(dstport=1)</send>
  <send port="device">udp(dstport=2) / tag(type='SocketPriorityTag', value=6)</send>
  <expect port="air" at="2034us">wlan(qos.tid=6) / udp(dstport=2)</expect>
  <ignore port="air">wlan(fc.type_subtype=cf_end)</ignore>
  <expect port="air">wlan(qos.tid=0) / udp(dstport=1)</expect>
</scenario>
