<layouts version="1">
  <layout name="carrier">
    <on layer="ip" number="200"/>
    <field name="next" bits="8" computed="next-protocol" numbers="ip"/>
  </layout>
</layouts>
