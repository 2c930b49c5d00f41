<!-- 133 us are AIFS, 43 us, and ten slots. -->
<scenario name="wifi-frame-queued-on-a-slot-boundary-goes-at-once" spec="IEEE 802.11 EDCA">
  <device type="ns3::AdhocWifiMac">
    <port name="air" link="802.11a"/>
    <attribute name="QosSupported" value="true"/>
    <part name="be"><attribute name="MinCw" value="0"/></part>
  </device>

  <send port="air" at="1ms">wlan(fc.type_subtype=cts, ra=00:00:00:00:00:09)</send>
  <send port="device" after="133us">udp(dstport=9)</send>
  <known-fault instead="wrong-time" after="9us" within="9us" fixed-in="3.46" ref="ns-3 commit 7cd1a7013"/>
  <expect port="air" within="8us">udp(dstport=9)</expect>
</scenario>
