<!-- A Wi-Fi device without QoS draws no random backoff, so its times are exact. -->
<steps>
  <set name="txop/MinCw" value="0"/>
  <set name="txop/MaxCw" value="0"/>
</steps>
