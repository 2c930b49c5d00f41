<scenario name="tcp-two-clients-are-kept-apart" spec="RFC 9293 3.9.1.1">
  <node>
    <port address="10.0.0.1/24"/>
    <socket name="s" type="tcp" bind=":1000">
      <connection name="first" from=":4000"/>
      <connection name="second" from=":4001"/>
    </socket>
  </node>
  <include file="tcp-accept.xml"/>
  <ignore port="eth0">tcp(len=0)</ignore>

  <send>tcp(srcport=4001, dstport=1000, flags=syn)</send>
  <send after="10ms">tcp(srcport=4001, flags=ack)</send>
  <send>tcp(srcport=4001, flags=fin|ack) / payload(text='two')</send>
  <expect port="second">payload(text='two')</expect>
  <send port="first">payload(text='one')</send>
  <expect>tcp(dstport=4000) / payload(text='one')</expect>
  <expect-stat name="first/State" value="ESTABLISHED"/>
  <expect-stat name="second/State" value="CLOSE_WAIT"/>
</scenario>
