<?xml version="1.0" encoding="UTF-8"?>
<page xmlns="http://www.gatein.org/xml/ns/gatein_objects_1_7">
  <name/>
  <container template="system:/groovy/portal/webui/container/UITableColumnContainer.gtmpl">
    <factory-id>TableColumnContainer</factory-id>
    <container template="system:/groovy/portal/webui/container/UIColumnContainer.gtmpl">
      <factory-id>ColumnContainer</factory-id>
    </container>
    <container template="system:/groovy/portal/webui/container/UIColumnContainer.gtmpl">
      <factory-id>ColumnContainer</factory-id>
    </container>
  </container>
</page>
