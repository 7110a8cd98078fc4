<?xml version="1.0" encoding="UTF-8"?>
<page-set xmlns="http://www.gatein.org/xml/ns/gatein_objects_1_7">
  <page>
    <name>ferries</name>
    <title>#{sample.title}</title>
    <access-permissions>Everyone</access-permissions>
    <edit-permission>manager:/harbour</edit-permission>
    <portlet-application>
      <portlet>
        <application-ref>web</application-ref>
        <portlet-ref>HomePagePortlet</portlet-ref>
        <preferences>
          <preference><name>template</name><value>system:/templates/sample/welcome.gtmpl</value></preference>
        </preferences>
      </portlet>
      <access-permissions>Everyone</access-permissions>
      <show-info-bar>false</show-info-bar>
    </portlet-application>
    <container id="Ferries" template="system:/groovy/portal/webui/container/UITableColumnContainer.gtmpl">
      <portlet-application id="ports">
        <portlet>
          <application-ref>sample</application-ref>
          <portlet-ref>Ports</portlet-ref>
        </portlet>
        <access-permissions>Everyone</access-permissions>
      </portlet-application>
      <portlet-application id="departures">
        <portlet>
          <application-ref>sample</application-ref>
          <portlet-ref>Departures</portlet-ref>
        </portlet>
        <access-permissions>Everyone</access-permissions>
      </portlet-application>
    </container>
  </page>
</page-set>
