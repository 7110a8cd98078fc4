<?xml version="1.0" encoding="UTF-8"?>
<portlet-app xmlns="http://java.sun.com/xml/ns/portlet/portlet-app_2_0.xsd" version="2.0">
  <portlet>
    <description>Paragraphs, headings, lists and tables</description>
    <description xml:lang="fr">Paragraphes, titres, listes et tableaux</description>
    <description xml:lang="de">Absätze, Überschriften, Listen und Tabellen</description>
    <description xml:lang="ar">فقرات وعناوين وقوائم وجداول</description>
    <portlet-name>Text</portlet-name>
    <display-name xml:lang="en">Text</display-name>
    <display-name xml:lang="fr">Texte</display-name>
    <display-name xml:lang="de">Text</display-name>
    <display-name xml:lang="ar">نص</display-name>
    <portlet-class>io.lintel.blocks.BlockPortlet</portlet-class>
    <supports><mime-type>text/html</mime-type></supports>
    <portlet-info><title>Text</title></portlet-info>
    <portlet-preferences>
      <preference><name>size</name><value>medium</value></preference>
    </portlet-preferences>
  </portlet>
  <portlet>
    <description>A large heading with a picture and buttons</description>
    <description xml:lang="fr">Un grand titre avec une image et des boutons</description>
    <description xml:lang="de">Eine große Überschrift mit Bild und Schaltflächen</description>
    <description xml:lang="ar">عنوان كبير مع صورة وأزرار</description>
    <portlet-name>Hero</portlet-name>
    <display-name xml:lang="en">Hero</display-name>
    <display-name xml:lang="fr">Accroche</display-name>
    <display-name xml:lang="de">Aufmacher</display-name>
    <display-name xml:lang="ar">واجهة</display-name>
    <portlet-class>io.lintel.blocks.BlockPortlet</portlet-class>
    <supports><mime-type>text/html</mime-type></supports>
    <portlet-info><title>Hero</title></portlet-info>
    <portlet-preferences>
      <preference><name>layout</name><value>end</value></preference>
      <preference><name>size</name><value>large</value></preference>
      <preference><name>buttons.title</name><value/></preference>
    </portlet-preferences>
  </portlet>
  <portlet>
    <description>A picture, whole or cropped, with a caption</description>
    <description xml:lang="fr">Une image, entière ou recadrée, avec sa légende</description>
    <description xml:lang="de">Ein Bild, ganz oder zugeschnitten, mit Unterschrift</description>
    <description xml:lang="ar">صورة كاملة أو مقصوصة مع تعليق</description>
    <portlet-name>Image</portlet-name>
    <display-name xml:lang="en">Image</display-name>
    <display-name xml:lang="fr">Image</display-name>
    <display-name xml:lang="de">Bild</display-name>
    <display-name xml:lang="ar">صورة</display-name>
    <portlet-class>io.lintel.blocks.BlockPortlet</portlet-class>
    <supports><mime-type>text/html</mime-type></supports>
    <portlet-info><title>Image</title></portlet-info>
    <portlet-preferences>
      <preference><name>shape</name><value>natural</value></preference>
    </portlet-preferences>
  </portlet>
  <portlet>
    <description>Services, steps, figures or people, side by side</description>
    <description xml:lang="fr">Services, étapes, chiffres ou personnes, côte à côte</description>
    <description xml:lang="de">Leistungen, Schritte, Zahlen oder Personen nebeneinander</description>
    <description xml:lang="ar">خدمات أو خطوات أو أرقام أو أشخاص جنبًا إلى جنب</description>
    <portlet-name>Cards</portlet-name>
    <display-name xml:lang="en">Cards</display-name>
    <display-name xml:lang="fr">Cartes</display-name>
    <display-name xml:lang="de">Karten</display-name>
    <display-name xml:lang="ar">بطاقات</display-name>
    <portlet-class>io.lintel.blocks.BlockPortlet</portlet-class>
    <supports><mime-type>text/html</mime-type></supports>
    <portlet-info><title>Cards</title></portlet-info>
    <portlet-preferences>
      <preference><name>style</name><value>boxed</value></preference>
      <preference><name>columns</name><value>3</value></preference>
      <preference><name>cards.title</name><value/><value/><value/></preference>
    </portlet-preferences>
  </portlet>
  <portlet>
    <description>Links as a list or as tiles</description>
    <description xml:lang="fr">Des liens en liste ou en tuiles</description>
    <description xml:lang="de">Links als Liste oder als Kacheln</description>
    <description xml:lang="ar">روابط في قائمة أو في بلاطات</description>
    <portlet-name>Links</portlet-name>
    <display-name xml:lang="en">Links</display-name>
    <display-name xml:lang="fr">Liens</display-name>
    <display-name xml:lang="de">Links</display-name>
    <display-name xml:lang="ar">روابط</display-name>
    <portlet-class>io.lintel.blocks.BlockPortlet</portlet-class>
    <supports><mime-type>text/html</mime-type></supports>
    <portlet-info><title>Links</title></portlet-info>
    <portlet-preferences>
      <preference><name>style</name><value>list</value></preference>
      <preference><name>links.title</name><value/><value/><value/></preference>
    </portlet-preferences>
  </portlet>
  <portlet>
    <description>A row of buttons that lead somewhere</description>
    <description xml:lang="fr">Une rangée de boutons qui mènent ailleurs</description>
    <description xml:lang="de">Eine Reihe von Schaltflächen, die weiterführen</description>
    <description xml:lang="ar">صف من الأزرار يقود إلى صفحات أخرى</description>
    <portlet-name>Buttons</portlet-name>
    <display-name xml:lang="en">Buttons</display-name>
    <display-name xml:lang="fr">Boutons</display-name>
    <display-name xml:lang="de">Schaltflächen</display-name>
    <display-name xml:lang="ar">أزرار</display-name>
    <portlet-class>io.lintel.blocks.BlockPortlet</portlet-class>
    <supports><mime-type>text/html</mime-type></supports>
    <portlet-info><title>Buttons</title></portlet-info>
    <portlet-preferences>
      <preference><name>buttons.title</name><value/></preference>
    </portlet-preferences>
  </portlet>
  <portlet>
    <description>Questions that unfold to show their answers</description>
    <description xml:lang="fr">Des questions qui se déplient sur leur réponse</description>
    <description xml:lang="de">Fragen, die ihre Antwort aufklappen</description>
    <description xml:lang="ar">أسئلة تنفتح لتعرض أجوبتها</description>
    <portlet-name>Questions</portlet-name>
    <display-name xml:lang="en">Questions and answers</display-name>
    <display-name xml:lang="fr">Questions et réponses</display-name>
    <display-name xml:lang="de">Fragen und Antworten</display-name>
    <display-name xml:lang="ar">أسئلة وأجوبة</display-name>
    <portlet-class>io.lintel.blocks.BlockPortlet</portlet-class>
    <supports><mime-type>text/html</mime-type></supports>
    <portlet-info><title>Questions and answers</title></portlet-info>
    <portlet-preferences>
      <preference><name>questions.title</name><value/><value/></preference>
    </portlet-preferences>
  </portlet>
  <portlet>
    <description>A video, a map or another page from an allowed host</description>
    <description xml:lang="fr">Une vidéo, une carte ou une page d’un hôte autorisé</description>
    <description xml:lang="de">Ein Video, eine Karte oder eine Seite eines erlaubten Hosts</description>
    <description xml:lang="ar">فيديو أو خريطة أو صفحة من مضيف مسموح به</description>
    <portlet-name>Embed</portlet-name>
    <display-name xml:lang="en">Video or embed</display-name>
    <display-name xml:lang="fr">Vidéo ou intégration</display-name>
    <display-name xml:lang="de">Video oder Einbettung</display-name>
    <display-name xml:lang="ar">فيديو أو تضمين</display-name>
    <portlet-class>io.lintel.blocks.EmbedPortlet</portlet-class>
    <supports><mime-type>text/html</mime-type></supports>
    <portlet-info><title>Video or embed</title></portlet-info>
    <portlet-preferences>
      <preference><name>shape</name><value>wide</value></preference>
    </portlet-preferences>
  </portlet>
  <portlet>
    <description>The page's main heading, with an introduction</description>
    <description xml:lang="fr">Le titre principal de la page, avec une introduction</description>
    <description xml:lang="de">Die Hauptüberschrift der Seite mit einer Einleitung</description>
    <description xml:lang="ar">العنوان الرئيسي للصفحة مع مقدمة</description>
    <portlet-name>Title</portlet-name>
    <display-name xml:lang="en">Page title</display-name>
    <display-name xml:lang="fr">Titre de la page</display-name>
    <display-name xml:lang="de">Seitentitel</display-name>
    <display-name xml:lang="ar">عنوان الصفحة</display-name>
    <portlet-class>io.lintel.blocks.TitlePortlet</portlet-class>
    <supports><mime-type>text/html</mime-type></supports>
    <portlet-info><title>Page title</title></portlet-info>
  </portlet>
  <portlet>
    <description>Empty room, or a dividing line</description>
    <description xml:lang="fr">Un espace vide ou un trait de séparation</description>
    <description xml:lang="de">Freiraum oder eine Trennlinie</description>
    <description xml:lang="ar">مساحة فارغة أو خط فاصل</description>
    <portlet-name>Spacer</portlet-name>
    <display-name xml:lang="en">Spacer</display-name>
    <display-name xml:lang="fr">Espace</display-name>
    <display-name xml:lang="de">Abstand</display-name>
    <display-name xml:lang="ar">فاصل</display-name>
    <portlet-class>io.lintel.blocks.BlockPortlet</portlet-class>
    <supports><mime-type>text/html</mime-type></supports>
    <portlet-info><title>Spacer</title></portlet-info>
    <portlet-preferences>
      <preference><name>size</name><value>medium</value></preference>
      <preference><name>line</name><value>false</value></preference>
    </portlet-preferences>
  </portlet>
  <container-runtime-option>
    <name>io.lintel.cacheUntilChanged</name>
    <value>ignoreQuery</value>
  </container-runtime-option>
</portlet-app>
