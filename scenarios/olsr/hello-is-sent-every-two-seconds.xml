<!-- This judges the fields, in which 0x05 is 2 s and 0x86 is 6 s.
     hellos-are-at-most-two-seconds-apart.xml judges the longest gap. -->
<scenario name="olsr-hello-is-sent-every-two-seconds" spec="RFC 3626 6.1, 6.2, 18.2, 18.3">
  <node routing="olsr">
    <port address="10.0.0.1/24"/>
  </node>

  <expect within="500ms">olsr(packet_seq_num=?packet, hello(message_seq_num=?message))</expect>
  <expect after="1.5s" within="2.5s">
    udp(srcport=698, dstport=698) /
    olsr(packet_seq_num=$packet+1, hello(message_seq_num=$message+1, origin_addr=10.0.0.1, ttl=1,
                                         hop_count=0, htime=0x05, vtime=0x86, willingness=3))
  </expect>
</scenario>
