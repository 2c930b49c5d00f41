<scenario name="wifi-station-sends-data-through-its-access-point" spec="IEEE 802.11 distribution">
  <device type="ns3::StaWifiMac"><port name="air" link="802.11a"/></device>
  <include file="wifi-station-joins.xml"/>

  <send port="device">eth(dst=00:00:00:00:00:09) / udp(dstport=9)</send>
  <expect port="air">wlan(fc.ds=to_ds, ra=00:00:00:00:00:02, sa=00:00:00:00:00:01, da=00:00:00:00:00:09) / udp(dstport=9)</expect>
</scenario>
