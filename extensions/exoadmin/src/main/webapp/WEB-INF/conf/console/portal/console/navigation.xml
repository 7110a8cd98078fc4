<?xml version="1.0" encoding="UTF-8"?>
<node-navigation xmlns="http://www.gatein.org/xml/ns/gatein_objects_1_7">
  <priority>1</priority>
  <page-nodes>
    <node>
      <name>home</name>
      <label xml:lang="en">Overview</label>
      <label xml:lang="fr">Vue d’ensemble</label>
      <label xml:lang="de">Übersicht</label>
      <label xml:lang="ar">نظرة عامة</label>
      <icon>gauge</icon>
      <page-reference>portal::console::home</page-reference>
    </node>
    <node>
      <name>sites</name>
      <label xml:lang="en">Sites</label>
      <label xml:lang="fr">Sites</label>
      <label xml:lang="de">Websites</label>
      <label xml:lang="ar">المواقع</label>
      <icon>panels-top-left</icon>
      <page-reference>portal::console::sites</page-reference>
    </node>
    <node>
      <name>group-sites</name>
      <label xml:lang="en">Group sites</label>
      <label xml:lang="fr">Sites de groupe</label>
      <label xml:lang="de">Gruppen-Websites</label>
      <label xml:lang="ar">مواقع المجموعات</label>
      <icon>folder</icon>
      <page-reference>portal::console::group-sites</page-reference>
    </node>
    <node>
      <name>pages</name>
      <label xml:lang="en">Pages</label>
      <label xml:lang="fr">Pages</label>
      <label xml:lang="de">Seiten</label>
      <label xml:lang="ar">الصفحات</label>
      <icon>file</icon>
      <page-reference>portal::console::pages</page-reference>
    </node>
    <!-- Keeps a place for the content extension's entry. Without a page it is not shown. -->
    <node>
      <name>content</name>
    </node>
    <node>
      <name>recycle-bin</name>
      <label xml:lang="en">Recycle bin</label>
      <label xml:lang="fr">Corbeille</label>
      <label xml:lang="de">Papierkorb</label>
      <label xml:lang="ar">سلة المحذوفات</label>
      <icon>trash-2</icon>
      <page-reference>portal::console::recycle-bin</page-reference>
    </node>
    <node>
      <name>people</name>
      <label xml:lang="en">Users and groups</label>
      <label xml:lang="fr">Utilisateurs et groupes</label>
      <label xml:lang="de">Benutzer und Gruppen</label>
      <label xml:lang="ar">المستخدمون والمجموعات</label>
      <icon>users</icon>
      <page-reference>portal::console::people</page-reference>
    </node>
    <node>
      <name>applications</name>
      <label xml:lang="en">Applications</label>
      <label xml:lang="fr">Applications</label>
      <label xml:lang="de">Anwendungen</label>
      <label xml:lang="ar">التطبيقات</label>
      <icon>app-window</icon>
      <page-reference>portal::console::applications</page-reference>
    </node>
    <node>
      <name>extensions</name>
      <label xml:lang="en">Extensions</label>
      <label xml:lang="fr">Extensions</label>
      <label xml:lang="de">Erweiterungen</label>
      <label xml:lang="ar">الإضافات</label>
      <icon>blocks</icon>
      <page-reference>portal::console::extensions</page-reference>
    </node>
    <node>
      <name>transfer</name>
      <label xml:lang="en">Export and import</label>
      <label xml:lang="fr">Export et import</label>
      <label xml:lang="de">Export und Import</label>
      <label xml:lang="ar">التصدير والاستيراد</label>
      <icon>arrow-left-right</icon>
      <page-reference>portal::console::transfer</page-reference>
    </node>
    <node>
      <name>audit</name>
      <label xml:lang="en">Audit log</label>
      <label xml:lang="fr">Journal d’audit</label>
      <label xml:lang="de">Änderungsprotokoll</label>
      <label xml:lang="ar">سجل التدقيق</label>
      <icon>scroll-text</icon>
      <page-reference>portal::console::audit</page-reference>
    </node>
    <node>
      <name>settings</name>
      <label xml:lang="en">Settings</label>
      <label xml:lang="fr">Réglages</label>
      <label xml:lang="de">Einstellungen</label>
      <label xml:lang="ar">الإعدادات</label>
      <icon>settings</icon>
      <page-reference>portal::console::settings</page-reference>
    </node>
    <node>
      <name>account</name>
      <label xml:lang="en">My account</label>
      <label xml:lang="fr">Mon compte</label>
      <label xml:lang="de">Mein Konto</label>
      <label xml:lang="ar">حسابي</label>
      <visibility>SYSTEM</visibility>
      <page-reference>portal::console::account</page-reference>
    </node>
    <node>
      <name>add-page</name>
      <label xml:lang="en">Add a page</label>
      <label xml:lang="fr">Ajouter une page</label>
      <label xml:lang="de">Seite hinzufügen</label>
      <label xml:lang="ar">إضافة صفحة</label>
      <visibility>SYSTEM</visibility>
      <page-reference>portal::console::add-page</page-reference>
    </node>
    <node>
      <name>edit</name>
      <label xml:lang="en">Editor</label>
      <label xml:lang="fr">Éditeur</label>
      <label xml:lang="de">Editor</label>
      <label xml:lang="ar">المحرر</label>
      <visibility>SYSTEM</visibility>
      <page-reference>portal::console::edit</page-reference>
    </node>
    <node>
      <name>dashboard</name>
      <label xml:lang="en">Dashboard</label>
      <label xml:lang="fr">Tableau de bord</label>
      <label xml:lang="de">Dashboard</label>
      <label xml:lang="ar">لوحة شخصية</label>
      <visibility>SYSTEM</visibility>
      <page-reference>portal::console::dashboard</page-reference>
    </node>
    <node>
      <name>register</name>
      <label xml:lang="en">Create an account</label>
      <label xml:lang="fr">Créer un compte</label>
      <label xml:lang="de">Konto anlegen</label>
      <label xml:lang="ar">إنشاء حساب</label>
      <visibility>SYSTEM</visibility>
      <page-reference>portal::console::register</page-reference>
    </node>
  </page-nodes>
</node-navigation>
