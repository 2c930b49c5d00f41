<!-- The model asks the peer on the port "air" to associate, and then asks for the response. -->
<steps>
  <call op="mlme-associate" at="1ms"/>
  <expect port="air">wpan(cmd=assoc_req)</expect>
  <expect port="air">wpan(cmd=data_req)</expect>
</steps>
