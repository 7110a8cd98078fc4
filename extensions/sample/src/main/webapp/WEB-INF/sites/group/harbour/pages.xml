<?xml version="1.0" encoding="UTF-8"?>
<page-set xmlns="http://www.gatein.org/xml/ns/gatein_objects_1_7">
  <page>
    <name>crew</name>
    <access-permissions>*:/harbour</access-permissions>
    <edit-permission>manager:/harbour</edit-permission>
    <portlet-application>
      <portlet>
        <application-ref>web</application-ref>
        <portlet-ref>HomePagePortlet</portlet-ref>
        <preferences>
          <preference><name>template</name><value>system:/templates/sample/crew.gtmpl</value></preference>
        </preferences>
      </portlet>
      <access-permissions>*:/harbour</access-permissions>
      <show-info-bar>false</show-info-bar>
    </portlet-application>
  </page>
</page-set>
