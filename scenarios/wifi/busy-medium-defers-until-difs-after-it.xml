<scenario name="wifi-busy-medium-defers-until-difs-after-it" spec="IEEE 802.11 DCF">
  <device type="ns3::AdhocWifiMac"><port name="air" link="802.11a"/></device>
  <include file="wifi-no-backoff.xml"/>

  <call port="air" op="busy" value="2ms" at="1ms"/>
  <send port="device" at="2ms">udp(dstport=9)</send>
  <expect port="air" at="3034us">udp(dstport=9)</expect>
</scenario>
