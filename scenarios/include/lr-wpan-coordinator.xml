<!-- The model starts PAN 5 as its coordinator, with no regular beacons. -->
<steps>
  <call op="mlme-start"/>
  <expect-event is="mlme-start-confirm" early="true">status=success</expect-event>
  <wait for="1ms"/>
</steps>
