<?xml version="1.0" encoding="UTF-8"?>
<page xmlns="http://www.gatein.org/xml/ns/gatein_objects_1_7">
  <name/>
  <container template="system:/groovy/portal/webui/container/UITabContainer.gtmpl">
    <factory-id>TabContainer</factory-id>
    <container template="system:/groovy/portal/webui/container/UIContainer.gtmpl"/>
    <container template="system:/groovy/portal/webui/container/UIContainer.gtmpl"/>
    <container template="system:/groovy/portal/webui/container/UIContainer.gtmpl"/>
  </container>
</page>
