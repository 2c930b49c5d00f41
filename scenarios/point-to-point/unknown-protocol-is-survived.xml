<scenario name="point-to-point-unknown-protocol-is-survived" spec="RFC 1661 5.7">
  <device type="ns3::PointToPointNetDevice">
    <port name="wire" link="ppp"/>
    <attribute name="DataRate" value="1Mbps"/>
  </device>

  <ignore/>
  <known-fault instead="crash" assertions="true" ref="PppToEther asserts"/>
  <send port="wire" at="1ms">ppp(protocol=0xc021) / payload(hex='01010004')</send>
  <expect-no-crash for="10ms"/>
</scenario>
