<?xml version="1.0" encoding="UTF-8"?>
<portal-config xmlns="http://www.gatein.org/xml/ns/gatein_objects_1_7">
  <portal-name>harbour</portal-name>
  <label>#{sample.site}</label>
  <locale>en</locale>
  <access-permissions>Everyone</access-permissions>
  <edit-permission>manager:/harbour</edit-permission>
  <skin>Harbour</skin>
  <portal-layout>
    <portlet-application>
      <portlet>
        <application-ref>web</application-ref>
        <portlet-ref>BannerPortlet</portlet-ref>
      </portlet>
      <access-permissions>Everyone</access-permissions>
      <show-info-bar>false</show-info-bar>
    </portlet-application>
    <page-body/>
    <portlet-application>
      <portlet>
        <application-ref>web</application-ref>
        <portlet-ref>FooterPortlet</portlet-ref>
      </portlet>
      <access-permissions>Everyone</access-permissions>
      <show-info-bar>false</show-info-bar>
    </portlet-application>
  </portal-layout>
</portal-config>
