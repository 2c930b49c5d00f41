<scenario name="rip-start-up-request-has-address-family-zero" spec="RFC 2453 3.9.1">
  <node routing="rip">
    <port address="10.0.0.1/24"/>
  </node>

  <known-fault instead="rip(command=request, entry(family=2, metric=16))" ref="the family is 2"/>
  <expect>rip(command=request, entry.count=1, entry(family=0, metric=16))</expect>
</scenario>
