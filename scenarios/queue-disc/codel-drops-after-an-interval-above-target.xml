<scenario name="codel-drops-after-an-interval-above-target" spec="RFC 8289 5.5, 5.6">
  <queue-disc type="ns3::CoDelQueueDisc" rate="1Mbps"/>
  <ignore/>

  <!-- A packet leaves every 8 ms. The delay passes 5 ms at 8 ms, and has stayed there by 108 ms. -->
  <repeat times="50">
    <send>udp / payload(size=972)</send>
  </repeat>
  <expect-stat at="111ms" name="q/Drop" count="0"/>
  <expect-stat at="112ms" name="q/Drop" count="1"/>
</scenario>
