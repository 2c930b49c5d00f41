<scenario name="tcp-reset-outside-the-window-is-ignored" spec="RFC 9293 3.5.3">
  <include file="tcp-established.xml"/>

  <send>tcp(flags=rst, seq=1000000)</send>
  <known-fault instead="CLOSED" ref="the sequence number of a reset is not checked"/>
  <expect-stat name="s/State" value="ESTABLISHED"/>
  <expect-nothing for="1s"/>
</scenario>
