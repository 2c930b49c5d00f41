<!-- The file that the stand-in of doc/reference/other-systems.md names. -->
<scenario name="server-side">
  <node><port address="10.0.0.1/24"/></node>
  <expect>udp(dstport=7)</expect>
  <send>udp(srcport=7)</send>
</scenario>
