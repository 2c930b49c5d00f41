<scenario name="wifi-unanswered-frames-of-an-ampdu-are-sent-again" spec="IEEE 802.11 Block Ack">
  <device type="ns3::ApWifiMac">
    <port name="air" link="802.11ac" auto-ack="false"/>
    <attribute name="EnableBeaconJitter" value="false"/>
  </device>
  <include file="block-ack-by-hand.xml"/>

  <send port="air" after="16us">wlan(fc.type_subtype=block_ack, ba.bm='0500000000000000')</send>
  <expect port="air">wlan(seq=1, fc.retry=1) / udp(dstport=9)</expect>
  <send port="air" after="16us">wlan(fc.type_subtype=ack)</send>
  <expect-nothing for="10ms"/>
</scenario>
