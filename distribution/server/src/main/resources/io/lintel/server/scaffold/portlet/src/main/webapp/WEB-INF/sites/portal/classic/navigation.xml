<?xml version="1.0" encoding="UTF-8"?>
<node-navigation xmlns="http://www.gatein.org/xml/ns/gatein_objects_1_7">
  <page-nodes>
    <node>
      <name>__name__</name>
      <label>__title__</label>
      <page-reference>portal::classic::__name__</page-reference>
    </node>
  </page-nodes>
</node-navigation>
