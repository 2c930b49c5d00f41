<scenario name="tcp-cubic-window-does-not-grow-while-unused" spec="RFC 8312 5.8">
  <default name="ns3::TcpL4Protocol::SocketType" value="ns3::TcpCubic"/>
  <include file="tcp-established.xml"/>

  <repeat times="20">
    <send after="90ms" port="s">payload(size=500)</send>
    <expect>tcp(len=500)</expect>
    <send after="10ms">tcp(flags=ack)</send>
  </repeat>
  <known-fault instead="15000" fixed-in="3.42" ref="ns-3 issue 966"/>
  <expect-stat name="s/CongestionWindow" value="5000"/>
</scenario>
