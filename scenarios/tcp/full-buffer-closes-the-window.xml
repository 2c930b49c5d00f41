<scenario name="tcp-full-buffer-closes-the-window" spec="RFC 9293 3.8.6, 3.8.6.1">
  <default name="ns3::TcpSocket::RcvBufSize" value="1000"/>
  <include file="tcp-established.xml"/>

  <call port="s" op="pause-reading"/>
  <send>tcp(len=500)</send>
  <expect>tcp(ack=501, window_size_value=500)</expect>
  <send>tcp(len=500)</send>
  <expect>tcp(ack=1001, window_size_value=0)</expect>
  <!-- A probe is answered, and its byte is not taken. -->
  <send after="1s">tcp(seq=1001, len=1)</send>
  <expect>tcp(ack=1001, window_size_value=0)</expect>
</scenario>
