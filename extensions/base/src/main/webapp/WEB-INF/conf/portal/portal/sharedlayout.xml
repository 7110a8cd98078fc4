<?xml version="1.0" encoding="UTF-8"?>
<container xmlns="http://www.gatein.org/xml/ns/gatein_objects_1_7" id="SharedLayout" template="system:/groovy/portal/webui/container/UIContainer.gtmpl">
  <container id="Toolbar" template="system:/groovy/portal/webui/container/UIToolbarContainer.gtmpl">
    <access-permissions>*:/platform/users</access-permissions>
    <portlet-application id="sites">
      <portlet>
        <application-ref>exoadmin</application-ref>
        <portlet-ref>UserToolbarSitePortlet</portlet-ref>
      </portlet>
      <access-permissions>Everyone</access-permissions>
      <show-info-bar>false</show-info-bar>
    </portlet-application>
    <portlet-application id="groups">
      <portlet>
        <application-ref>exoadmin</application-ref>
        <portlet-ref>UserToolbarGroupPortlet</portlet-ref>
      </portlet>
      <access-permissions>Everyone</access-permissions>
      <show-info-bar>false</show-info-bar>
    </portlet-application>
    <portlet-application id="dashboard">
      <portlet>
        <application-ref>exoadmin</application-ref>
        <portlet-ref>UserToolbarDashboardPortlet</portlet-ref>
      </portlet>
      <access-permissions>Everyone</access-permissions>
      <show-info-bar>false</show-info-bar>
    </portlet-application>
    <portlet-application id="admin">
      <portlet>
        <application-ref>exoadmin</application-ref>
        <portlet-ref>AdminToolbarPortlet</portlet-ref>
      </portlet>
      <access-permissions>Everyone</access-permissions>
      <show-info-bar>false</show-info-bar>
    </portlet-application>
    <portlet-application id="preferences">
      <portlet>
        <application-ref>exoadmin</application-ref>
        <portlet-ref>StarToolbarPortlet</portlet-ref>
      </portlet>
      <access-permissions>Everyone</access-permissions>
      <show-info-bar>false</show-info-bar>
    </portlet-application>
    <portlet-application id="account">
      <portlet>
        <application-ref>exoadmin</application-ref>
        <portlet-ref>UserInfoPortlet</portlet-ref>
      </portlet>
      <access-permissions>Everyone</access-permissions>
      <show-info-bar>false</show-info-bar>
    </portlet-application>
  </container>
  <site-body/>
</container>
