<scenario name="tcp-application-hears-of-a-reset" spec="RFC 9293 3.10.7.4">
  <include file="tcp-established.xml"/>

  <send>tcp(flags=rst, seq=1)</send>
  <expect-stat name="s/State" value="CLOSED"/>
  <known-fault instead="nothing" ref="the application is told of a normal close"/>
  <expect-event is="error"/>
  <expect-no-event is="closed" for="100ms"/>
</scenario>
