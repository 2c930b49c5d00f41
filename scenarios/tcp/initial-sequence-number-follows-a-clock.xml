<scenario name="tcp-initial-sequence-number-follows-a-clock" spec="RFC 9293 3.4.1">
  <include file="tcp-node.xml"/>

  <call port="s" op="listen"/>
  <send>tcp(srcport=4000, dstport=1000, flags=syn)</send>
  <expect>tcp(dstport=4000, flags=syn|ack, seq=?first)</expect>
  <send after="500ms">tcp(srcport=4001, dstport=1000, flags=syn)</send>
  <known-fault instead="tcp(dstport=4001, flags=syn|ack, seq=$first)"
               ref="every connection starts at 0"/>
  <expect>tcp(dstport=4001, flags=syn|ack, seq=!$first)</expect>
</scenario>
