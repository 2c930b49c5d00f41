<scenario name="udp-ipv6-datagram-without-a-checksum-is-discarded" spec="RFC 8200 8.1">
  <global name="ChecksumEnabled" value="true"/>
  <include file="../ipv6/host.xml"/>

  <send>udp(checksum=0) / payload(text='bad')</send>
  <known-fault instead="payload(text='bad')"
               since="3.42" ref="ns-3 commit 24aad01e9: it is delivered"/>
  <expect-nothing for="10ms"/>
  <send>udp / payload(text='good')</send>
  <expect port="s">payload(text='good')</expect>
</scenario>
