<?xml version="1.0" encoding="UTF-8"?>
<portal-config xmlns="http://www.gatein.org/xml/ns/gatein_objects_1_7">
  <portal-name>console</portal-name>
  <label>#{lintel.console}</label>
  <locale>en</locale>
  <!-- For the registration page. The others ask for more, and the REST API guards everything that they do. -->
  <access-permissions>Everyone</access-permissions>
  <edit-permission>*:/platform/administrators</edit-permission>
  <displayed>false</displayed>
  <properties>
    <!-- No folders of content, and no global style sheet that could lock editors out. -->
    <entry key="content">false</entry>
  </properties>
  <portal-layout>
    <portlet-application id="menu">
      <portlet>
        <application-ref>exoadmin</application-ref>
        <portlet-ref>ConsoleMenuPortlet</portlet-ref>
      </portlet>
      <access-permissions>Everyone</access-permissions>
      <show-info-bar>false</show-info-bar>
    </portlet-application>
    <page-body/>
  </portal-layout>
</portal-config>
