<scenario name="tcp-peek-leaves-the-data" spec="ns-3 sockets">
  <include file="tcp-established.xml"/>
  <ignore>tcp(flags=ack, len=0)</ignore>

  <call port="s" op="pause-reading"/>
  <send>tcp / payload(text='abcdef')</send>
  <call port="s" op="peek" size="4" returns="4"/>
  <expect port="s">payload(text='abcd')</expect>
  <call port="s" op="readable" returns="6"/>
  <call port="s" op="read" returns="6"/>
  <expect port="s">payload(text='abcdef')</expect>
</scenario>
