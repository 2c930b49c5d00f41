<!-- Jitter may shorten the interval, and never lengthen it. -->
<scenario name="olsr-hellos-are-at-most-two-seconds-apart" spec="RFC 3626 3.5, 6.2">
  <node routing="olsr">
    <port address="10.0.0.1/24"/>
  </node>

  <expect within="500ms">olsr(hello)</expect>
  <known-fault instead="wrong-time" after="2s" within="2.5s"
               ref="jitter is added to a fixed period"/>
  <repeat times="20">
    <expect after="1.5s" within="2s">olsr(hello)</expect>
  </repeat>
</scenario>
