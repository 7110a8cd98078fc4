<?xml version="1.0" encoding="UTF-8"?>
<node-navigation xmlns="http://www.gatein.org/xml/ns/gatein_objects_1_7">
  <page-nodes>
    <node>
      <name>home</name>
      <label>#{home}</label>
      <page-reference>portal::__name__::home</page-reference>
    </node>
  </page-nodes>
</node-navigation>
