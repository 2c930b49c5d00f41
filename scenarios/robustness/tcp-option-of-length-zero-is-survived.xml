<scenario name="tcp-option-of-length-zero-is-survived" spec="RFC 9293 3.1">
  <include file="node.xml"/>
  <ignore>tcp(flags.reset=1)</ignore>

  <known-fault instead="hang" ref="TcpHeader::Deserialize loops for ever"/>
  <send>tcp(flags=syn, option(option_kind=99, option_len=0))</send>
  <include file="still-answers.xml"/>
</scenario>
