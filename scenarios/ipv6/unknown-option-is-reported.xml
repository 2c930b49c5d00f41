<!-- The top bits of type 0x9e say to discard and report. The option is at byte 42. -->
<scenario name="ipv6-unknown-option-is-reported" spec="RFC 8200 4.2">
  <include file="host.xml"/>

  <send>ipv6.dstopts(opt(opt.type=0x9e, opt.unknown='00000000')) / udp</send>
  <known-fault instead="icmpv6(type=parameter_problem, code=2, pointer=2)"
               ref="the pointer leaves out the IPv6 header"/>
  <expect>icmpv6(type=parameter_problem, code=2, pointer=42)</expect>
  <expect-nothing for="1s"/>
</scenario>
