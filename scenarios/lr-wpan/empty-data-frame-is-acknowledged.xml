<scenario name="lr-wpan-empty-data-frame-is-acknowledged" spec="IEEE 802.15.4 acknowledgement">
  <device type="ns3::LrWpanNetDevice"><port name="air" link="802.15.4"/></device>
  <ignore port="device"/>

  <known-fault instead="crash" since="3.37" assertions="true" ref="a command is read from every frame that asks for an Ack"/>
  <send port="air" at="1ms">wpan(ack_request=1)</send>
  <expect port="air" after="192us" within="192us">wpan(frame_type=ack)</expect>
</scenario>
