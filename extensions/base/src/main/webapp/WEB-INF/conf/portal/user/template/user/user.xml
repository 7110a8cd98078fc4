<?xml version="1.0" encoding="UTF-8"?>
<portal-config xmlns="http://www.gatein.org/xml/ns/gatein_objects_1_7">
  <portal-name>@owner@</portal-name>
  <locale>en</locale>
  <access-permissions>Everyone</access-permissions>
  <portal-layout>
    <portlet-application id="logo">
      <portlet>
        <application-ref>web</application-ref>
        <portlet-ref>LogoPortlet</portlet-ref>
      </portlet>
      <access-permissions>Everyone</access-permissions>
      <show-info-bar>false</show-info-bar>
    </portlet-application>
    <portlet-application id="tabs">
      <portlet>
        <application-ref>dashboard</application-ref>
        <portlet-ref>TabbedDashboardPortlet</portlet-ref>
      </portlet>
      <access-permissions>Everyone</access-permissions>
      <show-info-bar>false</show-info-bar>
    </portlet-application>
    <page-body/>
    <portlet-application id="footer">
      <portlet>
        <application-ref>web</application-ref>
        <portlet-ref>FooterPortlet</portlet-ref>
      </portlet>
      <access-permissions>Everyone</access-permissions>
      <show-info-bar>false</show-info-bar>
    </portlet-application>
  </portal-layout>
</portal-config>
