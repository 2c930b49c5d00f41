<scenario name="olsr-message-shorter-than-its-header-is-discarded" spec="RFC 1122 1.2.2">
  <include file="../olsr/node.xml"/>
  <ignore port="eth0">olsr</ignore>

  <known-fault instead="crash" ref="MessageHeader::Deserialize lets the size of the body wrap"/>
  <send>olsr(tc(message_size=8))</send>
  <include file="still-receives.xml"/>
</scenario>
