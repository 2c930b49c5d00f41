<scenario name="wifi-ack-for-another-station-does-not-count" spec="IEEE 802.11 DCF">
  <device type="ns3::AdhocWifiMac"><port name="air" link="802.11a" auto-ack="false"/></device>
  <include file="wifi-no-backoff.xml"/>

  <send port="device" at="1ms">udp(dstport=9)</send>
  <expect port="air">wlan(fc.retry=0, seq=?n)</expect>
  <send port="air" after="16us">wlan(fc.type_subtype=ack, ra=00:00:00:00:00:09)</send>
  <expect port="air" within="200us">wlan(fc.retry=1, seq=$n)</expect>
  <expect-stat name="mac/AckedMpdu" count="0"/>
</scenario>
