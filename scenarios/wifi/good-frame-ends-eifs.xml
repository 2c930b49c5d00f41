<scenario name="wifi-good-frame-ends-eifs" spec="IEEE 802.11 DCF">
  <device type="ns3::AdhocWifiMac"><port name="air" link="802.11a"/></device>
  <include file="wifi-no-backoff.xml"/>

  <send port="air" at="1ms">udp(dstport=8) / phy(corrupt=1)</send>
  <send port="device">udp(dstport=9)</send>
  <send port="air" after="5us">wlan(fc.type_subtype=ack, ra=00:00:00:00:00:09) / phy(rate=24Mbps)</send>
  <expect-stat name="phy/State/RxOk" count="1"/>
  <known-fault instead="wrong-time" after="61us" within="61us" ref="the access timer still runs to the end of EIFS"/>
  <expect port="air" after="34us" within="34us">udp(dstport=9)</expect>
</scenario>
