<?xml version="1.0" encoding="UTF-8"?>
<portlet-app xmlns="http://java.sun.com/xml/ns/portlet/portlet-app_2_0.xsd" version="2.0">
  <portlet>
    <description xml:lang="en">A text, picture or file that you write or pick on the page</description>
    <description xml:lang="fr">Un texte, une image ou un fichier, à rédiger ou choisir sur la page</description>
    <description xml:lang="de">Ein Text, ein Bild oder eine Datei, direkt auf der Seite verfasst oder gewählt</description>
    <description xml:lang="ar">نص أو صورة أو ملف تكتبه أو تختاره في الصفحة</description>
    <portlet-name>SingleContentViewer</portlet-name>
    <display-name xml:lang="en">Content</display-name>
    <display-name xml:lang="fr">Contenu</display-name>
    <display-name xml:lang="de">Inhalt</display-name>
    <display-name xml:lang="ar">محتوى</display-name>
    <portlet-class>io.lintel.content.portlet.SingleViewer</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
      <portlet-mode>config</portlet-mode>
    </supports>
    <portlet-info>
      <title>Content</title>
    </portlet-info>
    <portlet-preferences>
      <preference>
        <name>nodeIdentifier</name>
        <value/>
      </preference>
    </portlet-preferences>
    <container-runtime-option>
      <name>io.lintel.cacheUntilChanged</name>
      <value>true</value>
    </container-runtime-option>
  </portlet>
  <portlet>
    <description xml:lang="en">The articles or files of a folder, with a feed</description>
    <description xml:lang="fr">Les articles ou fichiers d’un dossier, avec un flux</description>
    <description xml:lang="de">Die Artikel oder Dateien eines Ordners, mit Feed</description>
    <description xml:lang="ar">مقالات مجلد أو ملفاته مع موجز</description>
    <portlet-name>ContentListViewerPortlet</portlet-name>
    <display-name xml:lang="en">Content list</display-name>
    <display-name xml:lang="fr">Liste de contenus</display-name>
    <display-name xml:lang="de">Inhaltsliste</display-name>
    <display-name xml:lang="ar">قائمة محتوى</display-name>
    <portlet-class>io.lintel.content.portlet.ListViewer</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
      <portlet-mode>config</portlet-mode>
    </supports>
    <portlet-info>
      <title>Content list</title>
    </portlet-info>
    <portlet-preferences>
      <preference>
        <name>folderPath</name>
        <value/>
      </preference>
      <preference>
        <name>header</name>
        <value/>
      </preference>
      <preference>
        <name>itemsPerPage</name>
        <value>10</value>
      </preference>
    </portlet-preferences>
    <container-runtime-option>
      <name>io.lintel.cacheUntilChanged</name>
      <value>true</value>
    </container-runtime-option>
  </portlet>
  <portlet>
    <description xml:lang="en">Whichever document a list or a search links to</description>
    <description xml:lang="fr">Le document vers lequel mène une liste ou une recherche</description>
    <description xml:lang="de">Das Dokument, auf das eine Liste oder die Suche verweist</description>
    <description xml:lang="ar">المستند الذي تشير إليه قائمة أو نتيجة بحث</description>
    <portlet-name>ParameterizedContentViewerPortlet</portlet-name>
    <display-name xml:lang="en">Content detail</display-name>
    <display-name xml:lang="fr">Détail d’un contenu</display-name>
    <display-name xml:lang="de">Inhaltsdetail</display-name>
    <display-name xml:lang="ar">تفاصيل المحتوى</display-name>
    <portlet-class>io.lintel.content.portlet.SingleViewer</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
      <portlet-mode>config</portlet-mode>
    </supports>
    <portlet-info>
      <title>Content detail</title>
    </portlet-info>
    <container-runtime-option>
      <name>io.lintel.cacheUntilChanged</name>
      <value>true</value>
    </container-runtime-option>
  </portlet>
  <portlet>
    <description xml:lang="en">Whichever folder a list of folders links to</description>
    <description xml:lang="fr">Le dossier vers lequel mène une liste de dossiers</description>
    <description xml:lang="de">Der Ordner, auf den eine Ordnerliste verweist</description>
    <description xml:lang="ar">المجلد الذي تشير إليه قائمة مجلدات</description>
    <portlet-name>ParameterizedContentListViewerPortlet</portlet-name>
    <display-name xml:lang="en">Folder detail</display-name>
    <display-name xml:lang="fr">Détail d’un dossier</display-name>
    <display-name xml:lang="de">Ordnerdetail</display-name>
    <display-name xml:lang="ar">تفاصيل المجلد</display-name>
    <portlet-class>io.lintel.content.portlet.ListViewer</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
      <portlet-mode>config</portlet-mode>
    </supports>
    <portlet-info>
      <title>Folder detail</title>
    </portlet-info>
    <container-runtime-option>
      <name>io.lintel.cacheUntilChanged</name>
      <value>true</value>
    </container-runtime-option>
  </portlet>
  <portlet>
    <description xml:lang="en">Finds the site’s pages and published content</description>
    <description xml:lang="fr">Trouve les pages et les contenus publiés du site</description>
    <description xml:lang="de">Findet die Seiten und veröffentlichten Inhalte der Website</description>
    <description xml:lang="ar">يبحث في صفحات الموقع ومحتواه المنشور</description>
    <portlet-name>WCMAdvanceSearchPortlet</portlet-name>
    <display-name xml:lang="en">Search</display-name>
    <display-name xml:lang="fr">Recherche</display-name>
    <display-name xml:lang="de">Suche</display-name>
    <display-name xml:lang="ar">البحث</display-name>
    <portlet-class>io.lintel.content.portlet.SearchPortlet</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
    </supports>
    <portlet-info>
      <title>Search</title>
    </portlet-info>
    <portlet-preferences>
      <preference>
        <name>itemsPerPage</name>
        <value>10</value>
      </preference>
      <preference>
        <name>resultPage</name>
        <value/>
      </preference>
    </portlet-preferences>
  </portlet>
  <portlet>
    <description xml:lang="en">Every folder, for those who write and publish</description>
    <description xml:lang="fr">Tous les dossiers, pour ceux qui rédigent et publient</description>
    <description xml:lang="de">Alle Ordner, für alle, die schreiben und veröffentlichen</description>
    <description xml:lang="ar">كل المجلدات لمن يكتب وينشر</description>
    <portlet-name>ContentExplorerPortlet</portlet-name>
    <display-name xml:lang="en">Content explorer</display-name>
    <display-name xml:lang="fr">Explorateur de contenus</display-name>
    <display-name xml:lang="de">Inhaltsverwaltung</display-name>
    <display-name xml:lang="ar">مستكشف المحتوى</display-name>
    <portlet-class>io.lintel.content.portlet.ExplorerPortlet</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
    </supports>
    <portlet-info>
      <title>Content explorer</title>
    </portlet-info>
  </portlet>
  <custom-portlet-mode>
    <portlet-mode>config</portlet-mode>
  </custom-portlet-mode>
  <portlet>
    <description xml:lang="en">Colleagues and their profiles, for those who are signed in</description>
    <description xml:lang="fr">Les collègues et leurs profils, pour les personnes connectées</description>
    <description xml:lang="de">Kolleginnen und Kollegen mit Profil, für Angemeldete</description>
    <description xml:lang="ar">الزملاء وملفاتهم الشخصية لمن سجّل دخوله</description>
    <portlet-name>PeopleDirectoryPortlet</portlet-name>
    <display-name xml:lang="en">People</display-name>
    <display-name xml:lang="fr">Annuaire</display-name>
    <display-name xml:lang="de">Personen</display-name>
    <display-name xml:lang="ar">دليل الأشخاص</display-name>
    <portlet-class>io.lintel.content.people.PeoplePortlet</portlet-class>
    <init-param>
      <name>io.lintel.scopePreferences</name>
      <value>group</value>
    </init-param>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
    </supports>
    <portlet-info>
      <title>People</title>
    </portlet-info>
    <portlet-preferences>
      <preference>
        <name>itemsPerPage</name>
        <value>24</value>
      </preference>
    </portlet-preferences>
  </portlet>
  <portlet>
    <description xml:lang="en">The members of the group whose site this is</description>
    <description xml:lang="fr">Les membres du groupe auquel appartient ce site</description>
    <description xml:lang="de">Die Mitglieder der Gruppe, der diese Site gehört</description>
    <description xml:lang="ar">أعضاء المجموعة صاحبة هذا الموقع</description>
    <portlet-name>TeamMembersPortlet</portlet-name>
    <display-name xml:lang="en">Members</display-name>
    <display-name xml:lang="fr">Membres</display-name>
    <display-name xml:lang="de">Mitglieder</display-name>
    <display-name xml:lang="ar">الأعضاء</display-name>
    <portlet-class>io.lintel.content.people.PeoplePortlet</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
    </supports>
    <portlet-info>
      <title>Members</title>
    </portlet-info>
    <portlet-preferences>
      <preference>
        <name>itemsPerPage</name>
        <value>24</value>
      </preference>
    </portlet-preferences>
  </portlet>
</portlet-app>
