<!-- A window scale should be answered. SACK is optional, and is expected because its attribute is on. -->
<scenario name="tcp-listener-agrees-options-with-each-client" spec="RFC 7323 2.3">
  <include file="tcp-node.xml"/>

  <call port="s" op="listen"/>
  <send>tcp(srcport=4000, dstport=1000, flags=syn)</send>
  <expect>tcp(dstport=4000, flags=syn|ack)</expect>
  <send>tcp(srcport=4001, dstport=1000, flags=syn, options.wscale, options.sack_perm)</send>
  <known-fault instead="tcp(dstport=4001, flags=syn|ack, !options.wscale, !options.sack_perm)"
               ref="one client without an option turns it off for all later ones"/>
  <expect>tcp(dstport=4001, flags=syn|ack, options.wscale, options.sack_perm)</expect>
</scenario>
