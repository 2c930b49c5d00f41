<scenario name="sixlowpan-frame-has-the-lowpan-ethertype" spec="RFC 7973">
  <include file="device.xml"/>

  <send at="1s" port="device">ipv6 / udp / payload(text='hi')</send>
  <known-fault instead="eth(type=0x86dd)" fixed-in="3.41" ref="ns-3 commit 6636d6250"/>
  <expect port="eth0">eth(type=0xa0ed)</expect>
</scenario>
