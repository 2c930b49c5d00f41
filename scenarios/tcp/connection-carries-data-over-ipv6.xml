<scenario name="tcp-connection-carries-data-over-ipv6" spec="RFC 9293 3.1, 3.5">
  <global name="ChecksumEnabled" value="true"/>
  <node>
    <port address="2001:1::1/64"/>
    <socket name="s" type="tcp" bind=":1000"/>
  </node>
  <ignore>icmpv6</ignore>
  <include file="tcp-accept.xml"/>

  <send port="s">payload(text='hello')</send>
  <expect within="1ms">ipv6(dst=2001:1::2) / tcp(seq=$iss+1, ack=1) / payload(text='hello')</expect>
</scenario>
