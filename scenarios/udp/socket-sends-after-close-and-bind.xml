<scenario name="udp-socket-sends-after-close-and-bind" spec="ns-3 sockets">
  <include file="node.xml"/>

  <call at="1s" port="s" op="close"/>
  <linux-differs instead="ERROR_BADF" ref="close(2): a closed socket cannot be used again"/>
  <call port="s" op="bind" to=":1000" returns="0"/>
  <known-fault instead="ERROR_SHUTDOWN" fixed-in="3.38" ref="ns-3 issue 846"/>
  <send port="s" to="10.0.0.2:9" returns="2">payload(text='hi')</send>
  <expect>udp(srcport=1000, dstport=9) / payload(text='hi')</expect>
</scenario>
