<!-- Each frame follows the Ack of the last after SIFS. ns-3 gives the rest of the TXOP back. -->
<scenario name="wifi-video-frames-share-one-txop" spec="IEEE 802.11 EDCA">
  <device type="ns3::AdhocWifiMac">
    <port name="air" link="802.11a"/>
    <attribute name="QosSupported" value="true"/>
  </device>

  <send port="device" at="1ms">udp(dstport=1) / tag(type='SocketPriorityTag', value=5)</send>
  <send port="device">udp(dstport=2) / tag(type='SocketPriorityTag', value=5)</send>
  <expect port="air">udp(dstport=1)</expect>
  <expect port="air" after="76us" within="76us">udp(dstport=2)</expect>
  <expect port="air" after="76us" within="76us">wlan(fc.type_subtype=cf_end)</expect>
</scenario>
