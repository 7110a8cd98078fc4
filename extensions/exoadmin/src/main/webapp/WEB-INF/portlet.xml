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
    <container-runtime-option>
      <name>io.lintel.cacheUntilChanged</name>
      <value>ignoreQuery</value>
    </container-runtime-option>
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
    <container-runtime-option>
      <name>io.lintel.cacheUntilChanged</name>
      <value>ignoreQuery</value>
    </container-runtime-option>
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
    <container-runtime-option>
      <name>io.lintel.cacheUntilChanged</name>
      <value>ignoreQuery</value>
    </container-runtime-option>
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
    <container-runtime-option>
      <name>io.lintel.cacheUntilChanged</name>
      <value>ignoreQuery</value>
    </container-runtime-option>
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
    <container-runtime-option>
      <name>io.lintel.cacheUntilChanged</name>
      <value>ignoreQuery</value>
    </container-runtime-option>
  </portlet>
  <portlet>
    <description>The toolbar's menu for editing the page and site on show</description>
    <portlet-name>AdminToolbarPortlet</portlet-name>
    <display-name xml:lang="en">Edit menu</display-name>
    <display-name xml:lang="fr">Menu d’édition</display-name>
    <display-name xml:lang="de">Bearbeiten-Menü</display-name>
    <display-name xml:lang="ar">قائمة التحرير</display-name>
    <portlet-class>io.lintel.admin.toolbar.ToolbarPortlet</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
    </supports>
    <portlet-info>
      <title>Edit menu</title>
    </portlet-info>
    <container-runtime-option>
      <name>io.lintel.cacheUntilChanged</name>
      <value>ignoreQuery</value>
    </container-runtime-option>
  </portlet>
  <portlet>
    <description>The console's menu</description>
    <portlet-name>ConsoleMenuPortlet</portlet-name>
    <display-name xml:lang="en">Console menu</display-name>
    <display-name xml:lang="fr">Menu de la console</display-name>
    <display-name xml:lang="de">Konsolenmenü</display-name>
    <display-name xml:lang="ar">قائمة لوحة الإدارة</display-name>
    <portlet-class>io.lintel.admin.toolbar.ToolbarPortlet</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
    </supports>
    <portlet-info>
      <title>Console menu</title>
    </portlet-info>
  </portlet>
  <portlet>
    <description>The console's first page: common tasks, drafts and latest changes</description>
    <portlet-name>OverviewPortlet</portlet-name>
    <display-name xml:lang="en">Overview</display-name>
    <display-name xml:lang="fr">Vue d’ensemble</display-name>
    <display-name xml:lang="de">Übersicht</display-name>
    <display-name xml:lang="ar">نظرة عامة</display-name>
    <portlet-class>io.lintel.admin.console.ScreenPortlet</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
    </supports>
    <portlet-info>
      <title>Overview</title>
    </portlet-info>
  </portlet>
  <portlet>
    <description>Manages portal sites: pages, navigation, look, settings and history</description>
    <portlet-name>PortalNavigationPortlet</portlet-name>
    <display-name xml:lang="en">Sites</display-name>
    <display-name xml:lang="fr">Sites</display-name>
    <display-name xml:lang="de">Websites</display-name>
    <display-name xml:lang="ar">المواقع</display-name>
    <portlet-class>io.lintel.admin.console.ScreenPortlet</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
    </supports>
    <portlet-info>
      <title>Sites</title>
    </portlet-info>
  </portlet>
  <portlet>
    <description>Manages groups' sites</description>
    <portlet-name>GroupNavigationPortlet</portlet-name>
    <display-name xml:lang="en">Group sites</display-name>
    <display-name xml:lang="fr">Sites de groupe</display-name>
    <display-name xml:lang="de">Gruppen-Websites</display-name>
    <display-name xml:lang="ar">مواقع المجموعات</display-name>
    <portlet-class>io.lintel.admin.console.ScreenPortlet</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
    </supports>
    <portlet-info>
      <title>Group sites</title>
    </portlet-info>
  </portlet>
  <portlet>
    <description>Finds, copies, deletes and restores pages</description>
    <portlet-name>PageManagementPortlet</portlet-name>
    <display-name xml:lang="en">Pages</display-name>
    <display-name xml:lang="fr">Pages</display-name>
    <display-name xml:lang="de">Seiten</display-name>
    <display-name xml:lang="ar">الصفحات</display-name>
    <portlet-class>io.lintel.admin.console.ScreenPortlet</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
    </supports>
    <portlet-info>
      <title>Pages</title>
    </portlet-info>
  </portlet>
  <portlet>
    <description>Restores deleted sites and pages</description>
    <portlet-name>RecycleBinPortlet</portlet-name>
    <display-name xml:lang="en">Recycle bin</display-name>
    <display-name xml:lang="fr">Corbeille</display-name>
    <display-name xml:lang="de">Papierkorb</display-name>
    <display-name xml:lang="ar">سلة المحذوفات</display-name>
    <portlet-class>io.lintel.admin.console.ScreenPortlet</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
    </supports>
    <portlet-info>
      <title>Recycle bin</title>
    </portlet-info>
  </portlet>
  <portlet>
    <description>Manages users, groups and membership types</description>
    <portlet-name>OrganizationPortlet</portlet-name>
    <display-name xml:lang="en">Users and groups</display-name>
    <display-name xml:lang="fr">Utilisateurs et groupes</display-name>
    <display-name xml:lang="de">Benutzer und Gruppen</display-name>
    <display-name xml:lang="ar">المستخدمون والمجموعات</display-name>
    <portlet-class>io.lintel.admin.console.ScreenPortlet</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
    </supports>
    <portlet-info>
      <title>Users and groups</title>
    </portlet-info>
  </portlet>
  <portlet>
    <description>Decides which portlets the page editor offers, and to whom</description>
    <portlet-name>ApplicationRegistryPortlet</portlet-name>
    <display-name xml:lang="en">Applications</display-name>
    <display-name xml:lang="fr">Applications</display-name>
    <display-name xml:lang="de">Anwendungen</display-name>
    <display-name xml:lang="ar">التطبيقات</display-name>
    <portlet-class>io.lintel.admin.console.ScreenPortlet</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
    </supports>
    <portlet-info>
      <title>Applications</title>
    </portlet-info>
  </portlet>
  <portlet>
    <description>Shows what is deployed, its problems, and each portlet's figures</description>
    <portlet-name>ExtensionsPortlet</portlet-name>
    <display-name xml:lang="en">Extensions</display-name>
    <display-name xml:lang="fr">Extensions</display-name>
    <display-name xml:lang="de">Erweiterungen</display-name>
    <display-name xml:lang="ar">الإضافات</display-name>
    <portlet-class>io.lintel.admin.console.ScreenPortlet</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
    </supports>
    <portlet-info>
      <title>Extensions</title>
    </portlet-info>
  </portlet>
  <portlet>
    <description>Exports and imports sites, and resolves import conflicts</description>
    <portlet-name>TransferPortlet</portlet-name>
    <display-name xml:lang="en">Export and import</display-name>
    <display-name xml:lang="fr">Export et import</display-name>
    <display-name xml:lang="de">Export und Import</display-name>
    <display-name xml:lang="ar">التصدير والاستيراد</display-name>
    <portlet-class>io.lintel.admin.console.ScreenPortlet</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
    </supports>
    <portlet-info>
      <title>Export and import</title>
    </portlet-info>
  </portlet>
  <portlet>
    <description>Shows who changed what</description>
    <portlet-name>AuditLogPortlet</portlet-name>
    <display-name xml:lang="en">Audit log</display-name>
    <display-name xml:lang="fr">Journal d’audit</display-name>
    <display-name xml:lang="de">Änderungsprotokoll</display-name>
    <display-name xml:lang="ar">سجل التدقيق</display-name>
    <portlet-class>io.lintel.admin.console.ScreenPortlet</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
    </supports>
    <portlet-info>
      <title>Audit log</title>
    </portlet-info>
  </portlet>
  <portlet>
    <description>Sets the default site and self-registration</description>
    <portlet-name>SettingsPortlet</portlet-name>
    <display-name xml:lang="en">Settings</display-name>
    <display-name xml:lang="fr">Réglages</display-name>
    <display-name xml:lang="de">Einstellungen</display-name>
    <display-name xml:lang="ar">الإعدادات</display-name>
    <portlet-class>io.lintel.admin.console.ScreenPortlet</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
    </supports>
    <portlet-info>
      <title>Settings</title>
    </portlet-info>
  </portlet>
  <portlet>
    <description>The user's own profile, password and API tokens</description>
    <portlet-name>ProfilePortlet</portlet-name>
    <display-name xml:lang="en">My account</display-name>
    <display-name xml:lang="fr">Mon compte</display-name>
    <display-name xml:lang="de">Mein Konto</display-name>
    <display-name xml:lang="ar">حسابي</display-name>
    <portlet-class>io.lintel.admin.console.ScreenPortlet</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
    </supports>
    <portlet-info>
      <title>My account</title>
    </portlet-info>
  </portlet>
  <portlet>
    <description>Adds a page and its node</description>
    <portlet-name>PageWizardPortlet</portlet-name>
    <display-name xml:lang="en">Add a page</display-name>
    <display-name xml:lang="fr">Ajouter une page</display-name>
    <display-name xml:lang="de">Seite hinzufügen</display-name>
    <display-name xml:lang="ar">إضافة صفحة</display-name>
    <portlet-class>io.lintel.admin.console.ScreenPortlet</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
    </supports>
    <portlet-info>
      <title>Add a page</title>
    </portlet-info>
  </portlet>
  <portlet>
    <description>Edits the page or site layout that the address names</description>
    <portlet-name>LayoutEditorPortlet</portlet-name>
    <display-name xml:lang="en">Editor</display-name>
    <display-name xml:lang="fr">Éditeur</display-name>
    <display-name xml:lang="de">Editor</display-name>
    <display-name xml:lang="ar">المحرر</display-name>
    <portlet-class>io.lintel.admin.console.ScreenPortlet</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
    </supports>
    <portlet-info>
      <title>Editor</title>
    </portlet-info>
  </portlet>
  <portlet>
    <description>Gives a user their first own page</description>
    <portlet-name>DashboardSetupPortlet</portlet-name>
    <display-name xml:lang="en">Dashboard</display-name>
    <display-name xml:lang="fr">Tableau de bord</display-name>
    <display-name xml:lang="de">Dashboard</display-name>
    <display-name xml:lang="ar">لوحة شخصية</display-name>
    <portlet-class>io.lintel.admin.console.ScreenPortlet</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
    </supports>
    <portlet-info>
      <title>Dashboard</title>
    </portlet-info>
  </portlet>
  <portlet>
    <description>Lets visitors create an account, if self-registration is on</description>
    <portlet-name>RegisterPortlet</portlet-name>
    <display-name xml:lang="en">Create an account</display-name>
    <display-name xml:lang="fr">Créer un compte</display-name>
    <display-name xml:lang="de">Konto anlegen</display-name>
    <display-name xml:lang="ar">إنشاء حساب</display-name>
    <portlet-class>io.lintel.admin.console.ScreenPortlet</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
    </supports>
    <portlet-info>
      <title>Create an account</title>
    </portlet-info>
  </portlet>
  <portlet>
    <description>Lets an administrator create a user</description>
    <portlet-name>AccountPortlet</portlet-name>
    <display-name xml:lang="en">New user</display-name>
    <display-name xml:lang="fr">Nouvel utilisateur</display-name>
    <display-name xml:lang="de">Neuer Benutzer</display-name>
    <display-name xml:lang="ar">مستخدم جديد</display-name>
    <portlet-class>io.lintel.admin.console.ScreenPortlet</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
    </supports>
    <portlet-info>
      <title>New user</title>
    </portlet-info>
  </portlet>
  <portlet>
    <description>Shows a console screen that an extension brings</description>
    <portlet-name>ExtensionScreenPortlet</portlet-name>
    <display-name xml:lang="en">Screen of an extension</display-name>
    <display-name xml:lang="fr">Écran d’une extension</display-name>
    <display-name xml:lang="de">Ansicht einer Erweiterung</display-name>
    <display-name xml:lang="ar">شاشة إضافة</display-name>
    <portlet-class>io.lintel.admin.console.ExtensionScreenPortlet</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
    </supports>
    <portlet-info>
      <title>Screen of an extension</title>
    </portlet-info>
    <portlet-preferences>
      <preference>
        <name>screen</name>
        <value></value>
      </preference>
    </portlet-preferences>
  </portlet>
</portlet-app>
