<scenario name="tcp-data-is-no-duplicate-ack" spec="RFC 5681 2">
  <default name="ns3::TcpSocket::SegmentSize" value="500"/>
  <include file="tcp-node.xml"/>
  <include file="tcp-connect.xml"/>
  <ignore port="s"/>

  <send after="10ms" port="s">payload(size=2500)</send>
  <repeat times="5">
    <expect>tcp(len=500)</expect>
  </repeat>

  <!-- Three segments repeat the acknowledgement, but each carries data: nothing is sent again. -->
  <ignore>tcp(flags=ack, len=0)</ignore>
  <repeat times="3">
    <send after="1ms">tcp(flags=ack, ack=$iss+1) / payload(size=100)</send>
  </repeat>
  <known-fault instead="tcp(seq=$iss+1, len=500)" fixed-in="3.43" ref="ns-3 commit 38055f5e6"/>
  <expect-nothing for="50ms"/>
</scenario>
