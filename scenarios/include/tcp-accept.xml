<!--
  The socket "s", bound to port 1000, accepts a connection from the peer's port 4000, over IPv4 or
  IPv6. The round trip takes 10 ms, and the only option of the peer is an MSS of 1460.
  The model's first sequence number is $iss, and the peer's is 0.
-->
<steps>
  <call port="s" op="listen"/>
  <send>tcp(srcport=4000, dstport=1000, flags=syn, seq=0, options.mss_val=1460)</send>
  <expect>tcp(flags=syn|ack, seq=?iss, ack=1)</expect>
  <send after="10ms">tcp(flags=ack, seq=1, ack=$iss+1)</send>
</steps>
