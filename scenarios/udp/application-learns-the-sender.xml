<scenario name="udp-application-learns-the-sender" spec="RFC 768">
  <include file="node.xml"/>

  <send>ip(src=10.0.0.7) / udp(srcport=4000) / payload(text='hi')</send>
  <expect port="s" from="10.0.0.7:4000">payload(text='hi')</expect>
</scenario>
