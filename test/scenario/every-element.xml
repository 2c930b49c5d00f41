<scenario name="every element &amp; attribute" spec="RFC 1">
  <!-- The tests read this file, write it again and validate it. It does not run. -->
  <plugin name="p"/>
  <layouts file="layouts/mine.xml"/>
  <shuffle-ties seed="7"/>
  <global name="RngRun" value="2"/>
  <default name="ns3::A::B" value=""/>
  <node name="n" routing="aodv" forwarding="false">
    <attribute name="C" value="1"/>
    <object name="place" type="ns3::K"/>
    <port name="lan" address="10.0.0.1/24" peer="10.0.0.9" link="broadcast" mtu="576">
      <attribute name="D" value="2"/>
    </port>
    <setup name="helper">
      <attribute name="L" value="3"/>
    </setup>
    <port name="own" type="J"/>
    <route to="10.1.0.0/16" via="10.0.0.9" port="lan"/>
    <application name="app" type="ns3::E" start="1s" stop="2.5s"/>
    <socket name="s" type="udp" bind=":9">
      <connection name="c" from=":4000"/>
    </socket>
  </node>
  <actor name="a" type="ns3::F"/>
  <queue-disc name="q" type="ns3::G" rate="1Mbps">
    <filter name="f" type="ns3::M"/>
    <queue-disc name="child" type="ns3::N" class="ns3::O">
      <queue type="ns3::P"/>
    </queue-disc>
  </queue-disc>
  <device name="d" type="ns3::H" address="2001:1::1/64" peer="2001:1::2"/>
  <device name="radio" type="ns3::Q">
    <port name="air" address="none" link="802.11a" auto-ack="false"/>
    <part name="phy" type="ns3::R">
      <attribute name="S" value="4"/>
    </part>
  </device>
  <join port="a" to="q" delay="1ms"/>
  <setup name="last"/>

  <send at="1s" port="s" to="10.0.0.9:9" returns="1" errno="ERROR_AGAIN" rule="r">payload(text='&lt;')</send>
  <call after="1ms" port="s" op="connect" to="10.0.0.9:9"/>
  <call port="own" op="k" value="1"/>
  <set name="app/I" value=""/>
  <link port="lan" state="down"/>
  <interface state="up"/>
  <interrupt to="a" code="-1">payload(size=1)</interrupt>
  <wait for="1s"/>
  <wait until="5s"/>
  <known-fault instead="wrong-time" after="2ms" within="3ms" since="3.36" fixed-in="3.44" assertions="true" ref="bug 1"/>
  <expect after="1ms" within="2ms" port="lan">udp</expect>
  <expect early="true"/>
  <expect-nothing for="1s">tcp</expect-nothing>
  <expect-nothing until="9s"/>
  <expect-no-crash for="1s"/>
  <expect-stat name="app/J" value="1..2" count="3"/>
  <expect-interrupt at="9s" from="a" to="test" code="2"/>
  <expect-event within="2ms" port="radio" is="done" early="true">status=0</expect-event>
  <expect-no-event for="1s" is="done"/>
  <expect-output within="2s">a &lt; b</expect-output>
  <expect-no-output for="1s">error</expect-no-output>
  <expect-route after="1s" node="n">10.1.0.0</expect-route>
  <expect-no-route>10.2.0.0</expect-no-route>
  <ignore port="s"/>
  <never>icmp</never>
  <repeat times="2">
    <any-order>
      <expect>udp</expect>
    </any-order>
    <one-of>
      <expect>udp</expect>
      <expect-nothing for="1s"/>
    </one-of>
  </repeat>
  <expect port="s" from="10.0.0.2:9">payload</expect>
  <call port="s" op="read" size="100"/>
  <linux-differs instead="nothing" within="2s" ref="tcp(7)"/>
  <expect-segments within="1s" port="a" seq="1" size="3000" early="true">tcp</expect-segments>
</scenario>
