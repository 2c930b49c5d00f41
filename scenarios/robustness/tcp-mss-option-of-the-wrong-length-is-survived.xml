<scenario name="tcp-mss-option-of-the-wrong-length-is-survived" spec="RFC 9293 3.1">
  <include file="node.xml"/>
  <ignore>tcp(flags.reset=1)</ignore>

  <known-fault instead="crash" ref="TcpOptionMSS::Deserialize aborts"/>
  <send>tcp(flags=syn, option(option_kind=2, option_len=3))</send>
  <include file="still-answers.xml"/>
</scenario>
