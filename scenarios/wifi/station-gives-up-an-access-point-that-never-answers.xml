<scenario name="wifi-station-gives-up-an-access-point-that-never-answers" spec="IEEE 802.11 association">
  <device type="ns3::StaWifiMac"><port name="air" link="802.11a"/></device>

  <ignore port="air">wlan(fc.type_subtype=assoc_req)</ignore>
  <send port="air" at="100ms">wlan(fc.type_subtype=beacon)</send>
  <known-fault instead="crash" since="3.37" fixed-in="3.39" ref="ns-3 commit c94bae8e5"/>
  <expect-no-crash until="3s"/>
  <expect-stat name="mac/AckedMpdu" count="1.."/>
</scenario>
