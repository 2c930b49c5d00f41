<scenario name="udp-datagram-without-a-checksum-is-delivered" spec="RFC 768">
  <global name="ChecksumEnabled" value="true"/>
  <include file="node.xml"/>

  <send at="1s">udp(checksum=0) / payload(text='hi')</send>
  <expect-stat name="ipv4/LocalDeliver" count="1"/>
  <known-fault instead="nothing" fixed-in="3.42" ref="ns-3 commit 24aad01e9"/>
  <expect port="s">payload(text='hi')</expect>
</scenario>
