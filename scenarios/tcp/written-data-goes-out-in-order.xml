<scenario name="tcp-written-data-goes-out-in-order" spec="RFC 9293 3.7">
  <include file="tcp-established.xml"/>

  <send port="s">payload(size=700)</send>
  <send port="s">payload(size=1600)</send>
  <expect-segments seq="$iss+1" size="2300" within="1ms">tcp(dstport=80, ack=1)</expect-segments>
  <expect-nothing for="500ms"/>
</scenario>
