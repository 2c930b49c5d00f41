<!-- The RFC demands reassembly in the IP layer, and does not speak of raw sockets. -->
<scenario name="ipv4-raw-socket-reads-the-reassembled-datagram" spec="RFC 1122 3.3.2">
  <node>
    <port address="10.0.0.1/24"/>
    <socket name="s" type="raw">
      <attribute name="Protocol" value="253"/>
    </socket>
  </node>

  <send at="1s">ip(id=7, proto=253, slice.size=16) / payload(size=32)</send>
  <send>ip(id=7, proto=253, slice.offset=16) / payload(size=32)</send>
  <expect-stat name="ipv4/Rx" count="2"/>
  <known-fault instead="ip(flags.mf=1) / payload(size=16)" fixed-in="3.46" ref="ns-3 issue 809"/>
  <expect port="s">ip(len=52, flags.mf=0) / payload(size=32)</expect>
</scenario>
