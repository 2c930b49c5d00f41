<scenario name="aloha-does-not-listen-before-it-sends">
  <plugin name="aloha"/>
  <device type="ns3::AlohaNoackNetDevice">
    <port name="air" link="aloha"/>
    <part name="phy"><attribute name="Rate" value="1Mbps"/></part>
  </device>

  <send port="air" at="1ms">udp(dstport=1)</send>
  <expect port="device">udp(dstport=1)</expect>
  <call port="air" op="busy" value="10ms" at="2ms"/>
  <send port="device" at="3ms">udp(dstport=2)</send>
  <expect port="air" at="3ms">aloha / udp(dstport=2) / phy(duration=384us, power=20dBm)</expect>
</scenario>
