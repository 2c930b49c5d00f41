<scenario name="lr-wpan-held-response-is-freed-at-the-end" spec="IEEE 802.15.4 indirect transmission">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4"/></device>
  <include file="lr-wpan-peer-asks-to-join.xml"/>

  <known-fault instead="crash" fixed-in="3.41" ref="ns-3 commit 3f2605299"/>
  <expect-no-crash for="10ms"/>
</scenario>
