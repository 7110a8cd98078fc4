<?xml version="1.0" encoding="UTF-8"?>
<page xmlns="http://www.gatein.org/xml/ns/gatein_objects_1_7">
  <name/>
</page>
