<scenario name="wifi-no-ack-policy-is-obeyed" spec="IEEE 802.11 EDCA">
  <device type="ns3::AdhocWifiMac">
    <port name="air" link="802.11a"/>
    <attribute name="QosSupported" value="true"/>
  </device>

  <send port="air" at="1ms">wlan(fc.type_subtype=qos_data, qos.ack=no_ack) / udp(dstport=9)</send>
  <expect port="device">udp(dstport=9)</expect>
  <expect-nothing for="100ms"/>
</scenario>
