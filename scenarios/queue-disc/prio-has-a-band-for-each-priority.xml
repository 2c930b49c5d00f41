<scenario name="prio-has-a-band-for-each-priority" spec="ns-3 model library, Prio queue disc">
  <queue-disc type="ns3::PrioQueueDisc"/>

  <!-- The default priority map sends bulk traffic to band 2, and low-delay traffic to band 0. -->
  <link state="down"/>
  <known-fault instead="crash" ref="only two of the three default bands are created"/>
  <send>ip(id=1, dsfield=0x08) / udp</send>
  <send>ip(id=2, dsfield=0x10) / udp</send>
  <link state="up"/>
  <expect>ip(id=2)</expect>
  <expect>ip(id=1)</expect>
</scenario>
