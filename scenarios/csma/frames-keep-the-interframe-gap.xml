<!-- The gap is 96 bit times. -->
<scenario name="csma-frames-keep-the-interframe-gap" spec="IEEE 802.3 interframe gap">
  <device type="ns3::CsmaNetDevice">
    <port name="wire" link="csma"/>
    <part name="channel"><attribute name="DataRate" value="10Mbps"/></part>
  </device>

  <repeat times="2"><send port="device">udp(dstport=9)</send></repeat>
  <expect port="wire">udp(dstport=9)</expect>
  <expect port="wire" after="9600ns" within="9600ns">udp(dstport=9)</expect>
</scenario>
