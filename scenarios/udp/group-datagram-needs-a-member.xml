<scenario name="udp-group-datagram-needs-a-member" spec="RFC 1112 7.2">
  <include file="node.xml"/>

  <call port="s" op="join-group" value="239.1.1.1" returns="0"/>
  <send>ip(dst=239.1.1.1) / udp / payload(text='joined')</send>
  <expect port="s">payload(text='joined')</expect>
  <send>ip(dst=239.2.2.2) / udp / payload(text='other')</send>
  <known-fault instead="payload(text='other')" ref="every node is a member of every group"/>
  <expect-nothing for="100ms"/>
</scenario>
