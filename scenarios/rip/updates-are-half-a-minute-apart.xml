<!-- The RFC gives a random offset of up to 5 s, and allows more. This takes the 15 s of RFC 2080 2.3. -->
<scenario name="rip-updates-are-half-a-minute-apart" spec="RFC 2453 3.8">
  <node routing="rip">
    <port name="eth0" address="10.0.0.1/24"/>
    <port name="eth1" address="10.0.1.1/24"/>
  </node>

  <ignore port="eth1"/>
  <expect>rip(command=request)</expect>
  <expect within="45s">rip(command=response)</expect>
  <repeat times="5">
    <expect after="15s" within="45s">rip(command=response, entry(ip=10.0.1.0, metric=1))</expect>
  </repeat>
</scenario>
