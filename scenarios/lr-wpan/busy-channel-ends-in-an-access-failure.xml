<!-- Five assessments of 128 us follow backoffs of at most 7, 15, 31, 31 and 31 periods. -->
<scenario name="lr-wpan-busy-channel-ends-in-an-access-failure" spec="IEEE 802.15.4 CSMA-CA">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4"/></device>

  <call port="air" op="busy" value="100ms" at="1ms"/>
  <call op="mcps-data" after="1ms"/>
  <expect-event is="mcps-data-confirm" after="640us" within="38ms">status=channel_access_failure</expect-event>
  <expect-nothing for="200ms"/>
</scenario>
