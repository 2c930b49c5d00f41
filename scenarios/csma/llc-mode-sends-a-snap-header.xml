<scenario name="csma-llc-mode-sends-a-snap-header" spec="RFC 1042">
  <device type="ns3::CsmaNetDevice">
    <port name="wire" link="csma"/>
    <part name="channel"><attribute name="DataRate" value="10Mbps"/></part>
    <attribute name="EncapsulationMode" value="Llc"/>
  </device>

  <send port="device" at="1ms">udp(dstport=9) / payload(size=100)</send>
  <expect port="wire">llc / ip / udp(dstport=9)</expect>
</scenario>
