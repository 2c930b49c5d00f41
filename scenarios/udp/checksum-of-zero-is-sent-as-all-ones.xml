<!-- These two bytes bring the sum to 0xffff, whose complement is zero. -->
<scenario name="udp-checksum-of-zero-is-sent-as-all-ones" spec="RFC 768">
  <global name="ChecksumEnabled" value="true"/>
  <include file="node.xml"/>

  <send at="1s" port="s" to="10.0.0.2:7">payload(hex='ebc7')</send>
  <known-fault instead="udp(checksum=0)" fixed-in="3.42" ref="ns-3 commit 24aad01e9"/>
  <expect>udp(checksum=0xffff)</expect>
</scenario>
