<?xml version="1.0" encoding="UTF-8"?>
<portlet-app xmlns="http://java.sun.com/xml/ns/portlet/portlet-app_2_0.xsd" version="2.0">
  <portlet>
    <description>The toolbar's menu of portal sites</description>
    <portlet-name>UserToolbarSitePortlet</portlet-name>
    <display-name xml:lang="en">Sites menu</display-name>
    <display-name xml:lang="fr">Menu des sites</display-name>
    <display-name xml:lang="de">Website-Menü</display-name>
    <display-name xml:lang="ar">قائمة المواقع</display-name>
    <portlet-class>io.lintel.admin.toolbar.ToolbarPortlet</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
    </supports>
    <portlet-info>
      <title>Sites menu</title>
    </portlet-info>
    <portlet-preferences>
      <preference>
        <name>level</name>
        <value>2</value>
      </preference>
    </portlet-preferences>
  </portlet>
  <portlet>
    <description>The toolbar's menu of the user's groups and their pages</description>
    <portlet-name>UserToolbarGroupPortlet</portlet-name>
    <display-name xml:lang="en">Groups menu</display-name>
    <display-name xml:lang="fr">Menu des groupes</display-name>
    <display-name xml:lang="de">Gruppenmenü</display-name>
    <display-name xml:lang="ar">قائمة المجموعات</display-name>
    <portlet-class>io.lintel.admin.toolbar.ToolbarPortlet</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
    </supports>
    <portlet-info>
      <title>Groups menu</title>
    </portlet-info>
    <portlet-preferences>
      <preference>
        <name>level</name>
        <value>2</value>
      </preference>
    </portlet-preferences>
  </portlet>
  <portlet>
    <description>The toolbar's menu of the user's own pages</description>
    <portlet-name>UserToolbarDashboardPortlet</portlet-name>
    <display-name xml:lang="en">Dashboard menu</display-name>
    <display-name xml:lang="fr">Menu du tableau de bord</display-name>
    <display-name xml:lang="de">Dashboard-Menü</display-name>
    <display-name xml:lang="ar">قائمة صفحاتي</display-name>
    <portlet-class>io.lintel.admin.toolbar.ToolbarPortlet</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
    </supports>
    <portlet-info>
      <title>Dashboard menu</title>
    </portlet-info>
    <portlet-preferences>
      <preference>
        <name>level</name>
        <value>2</value>
      </preference>
    </portlet-preferences>
  </portlet>
  <portlet>
    <description>The toolbar's language and skin menus</description>
    <portlet-name>StarToolbarPortlet</portlet-name>
    <display-name xml:lang="en">Language and skin</display-name>
    <display-name xml:lang="fr">Langue et apparence</display-name>
    <display-name xml:lang="de">Sprache und Design</display-name>
    <display-name xml:lang="ar">اللغة والمظهر</display-name>
    <portlet-class>io.lintel.admin.toolbar.ToolbarPortlet</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
    </supports>
    <portlet-info>
      <title>Language and skin</title>
    </portlet-info>
  </portlet>
  <portlet>
    <description>The toolbar's account menu</description>
    <portlet-name>UserInfoPortlet</portlet-name>
    <display-name xml:lang="en">Account menu</display-name>
    <display-name xml:lang="fr">Menu du compte</display-name>
    <display-name xml:lang="de">Kontomenü</display-name>
    <display-name xml:lang="ar">قائمة الحساب</display-name>
    <portlet-class>io.lintel.admin.toolbar.ToolbarPortlet</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
    </supports>
    <portlet-info>
      <title>Account menu</title>
    </portlet-info>
  </portlet>
</portlet-app>
