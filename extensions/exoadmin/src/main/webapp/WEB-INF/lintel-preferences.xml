<?xml version="1.0" encoding="UTF-8"?>
<portlets>
  <portlet name="UserToolbarSitePortlet" icon="earth" frame="false">
    <number name="level" label="#{lintel.toolbar.setting.levels}" min="0" max="20"/>
  </portlet>
  <portlet name="UserToolbarGroupPortlet" icon="users-round" frame="false">
    <number name="level" label="#{lintel.toolbar.setting.levels}" min="0" max="20"/>
  </portlet>
  <portlet name="UserToolbarDashboardPortlet" icon="square-user" frame="false">
    <number name="level" label="#{lintel.toolbar.setting.levels}" min="0" max="20"/>
  </portlet>
  <portlet name="StarToolbarPortlet" icon="languages" frame="false"/>
  <portlet name="UserInfoPortlet" icon="circle-user" frame="false"/>
  <portlet name="AdminToolbarPortlet" icon="wrench" frame="false"/>
  <portlet name="ConsoleMenuPortlet" icon="panel-left" frame="false"/>
  <portlet name="OverviewPortlet" icon="gauge"/>
  <portlet name="PortalNavigationPortlet" icon="panels-top-left"/>
  <portlet name="GroupNavigationPortlet" icon="group"/>
  <portlet name="PageManagementPortlet" icon="files"/>
  <portlet name="RecycleBinPortlet" icon="trash"/>
  <portlet name="OrganizationPortlet" icon="user-cog"/>
  <portlet name="ApplicationRegistryPortlet" icon="blocks"/>
  <portlet name="ExtensionsPortlet" icon="package"/>
  <portlet name="TransferPortlet" icon="arrow-left-right"/>
  <portlet name="AuditLogPortlet" icon="scroll-text"/>
  <portlet name="SettingsPortlet" icon="settings"/>
  <portlet name="ProfilePortlet" icon="id-card"/>
  <portlet name="PageWizardPortlet" icon="file-plus"/>
  <portlet name="LayoutEditorPortlet" icon="pencil-ruler"/>
  <portlet name="DashboardSetupPortlet" icon="layout-template"/>
  <portlet name="RegisterPortlet" icon="clipboard-pen"/>
  <portlet name="AccountPortlet" icon="user-plus"/>
  <portlet name="ExtensionScreenPortlet" icon="puzzle">
    <hidden name="screen"/>
  </portlet>
</portlets>
