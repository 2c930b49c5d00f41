<scenario name="pie-lets-a-burst-through" spec="RFC 8033 4.4">
  <queue-disc type="ns3::PieQueueDisc" rate="2Mbps">
    <attribute name="MaxSize" value="1000p"/>
    <!-- The drop probability climbs at once, so only the allowance of 150 ms protects the burst. -->
    <attribute name="B" value="1000"/>
  </queue-disc>
  <ignore/>

  <repeat times="149">
    <send after="1ms">udp / payload(size=972)</send>
  </repeat>
  <known-fault instead="1.." fixed-in="3.36" ref="ns-3 merge request 844"/>
  <expect-stat name="q/Drop" count="0"/>
  <repeat times="50">
    <send after="1ms">udp / payload(size=972)</send>
  </repeat>
  <expect-stat name="q/Drop" count="1.."/>
</scenario>
