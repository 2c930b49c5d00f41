<!-- At 1.5 s the entry is older than the new timeout, but its timer has not yet fired.
     The RFC asks only that the latest datagram is kept; the model has room for both. -->
<scenario name="arp-datagram-is-queued-after-the-timeout-shrinks" spec="RFC 1122 2.3.2.2">
  <include file="node.xml"/>

  <send at="1s" port="s" to="10.0.0.2:9">payload(text='first')</send>
  <expect>arp(opcode=request)</expect>
  <set at="1.1s" name="arp/CacheList/0/WaitReplyTimeout" value="200ms"/>
  <known-fault instead="crash" fixed-in="3.45" ref="ns-3 commit 26eb6ea30"/>
  <send at="1.5s" port="s" to="10.0.0.2:9">payload(text='second')</send>
  <send at="1.6s">arp(opcode=reply)</send>
  <any-order>
    <expect>udp / payload(text='first')</expect>
    <expect>udp / payload(text='second')</expect>
  </any-order>
</scenario>
