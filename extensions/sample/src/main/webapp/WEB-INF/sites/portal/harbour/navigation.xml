<?xml version="1.0" encoding="UTF-8"?>
<node-navigation xmlns="http://www.gatein.org/xml/ns/gatein_objects_1_7">
  <page-nodes>
    <node>
      <name>ferries</name>
      <label>#{ferries}</label>
      <page-reference>portal::harbour::ferries</page-reference>
    </node>
  </page-nodes>
</node-navigation>
