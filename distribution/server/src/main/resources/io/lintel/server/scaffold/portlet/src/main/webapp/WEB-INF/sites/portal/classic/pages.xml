<?xml version="1.0" encoding="UTF-8"?>
<!-- A page to try the portlet on. The portlet itself needs nothing in WEB-INF/sites. -->
<page-set xmlns="http://www.gatein.org/xml/ns/gatein_objects_1_7">
  <page>
    <name>__name__</name>
    <access-permissions>Everyone</access-permissions>
    <edit-permission>*:/platform/administrators</edit-permission>
    <portlet-application>
      <portlet>
        <application-ref>__name__</application-ref>
        <portlet-ref>Greeting</portlet-ref>
      </portlet>
      <access-permissions>Everyone</access-permissions>
    </portlet-application>
  </page>
</page-set>
