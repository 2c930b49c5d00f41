<scenario name="prio-serves-the-lowest-band-first" spec="ns-3 model library, Prio queue disc">
  <queue-disc type="ns3::PrioQueueDisc">
    <queue-disc type="ns3::FifoQueueDisc"/>
    <queue-disc type="ns3::FifoQueueDisc"/>
    <queue-disc type="ns3::FifoQueueDisc"/>
  </queue-disc>

  <link state="down"/>
  <send>ip(id=2, dsfield=0x08) / udp</send>
  <send>ip(id=1) / udp</send>
  <send>ip(id=0, dsfield=0x10) / udp</send>
  <link state="up"/>
  <expect>ip(id=0)</expect>
  <expect>ip(id=1)</expect>
  <expect>ip(id=2)</expect>
</scenario>
