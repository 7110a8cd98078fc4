<?xml version="1.0" encoding="UTF-8"?>
<page-set xmlns="http://www.gatein.org/xml/ns/gatein_objects_1_7">
  <page>
    <name>content</name>
    <title>#{content.category}</title>
    <access-permissions>*:/platform/users</access-permissions>
    <edit-permission>*:/platform/administrators</edit-permission>
    <portlet-application id="screen">
      <portlet>
        <application-ref>presentation</application-ref>
        <portlet-ref>ContentExplorerPortlet</portlet-ref>
      </portlet>
      <access-permissions>Everyone</access-permissions>
      <show-info-bar>false</show-info-bar>
    </portlet-application>
  </page>
</page-set>
