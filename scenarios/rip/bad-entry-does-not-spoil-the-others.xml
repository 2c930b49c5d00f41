<scenario name="rip-bad-entry-does-not-spoil-the-others" spec="RFC 2453 3.9.2">
  <include file="learned.xml"/>

  <send>rip(entry(ip=10.8.0.0, netmask=255.255.0.0, metric=17), entry(ip=10.9.0.0, netmask=255.255.0.0, metric=1))</send>
  <expect-stat name="ipv4/LocalDeliver" count="2"/>
  <known-fault instead="nothing" ref="the whole response is dropped"/>
  <expect port="eth1" within="5s">rip(entry(ip=10.9.0.0, metric=2), !entry(ip=10.8.0.0))</expect>
</scenario>
