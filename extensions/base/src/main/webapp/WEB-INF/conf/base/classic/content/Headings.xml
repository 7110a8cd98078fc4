<?xml version="1.0" encoding="UTF-8"?>
<!-- JCR's document view. The translations are model-made. -->
<Headings jcr:primaryType="nt:folder"
    xmlns:jcr="http://www.jcp.org/jcr/1.0" xmlns:exo="http://www.exoplatform.com/jcr/exo/1.0"
    xmlns:lintel="urn:lintel:content" xmlns:classic="urn:lintel:classic">
  <guide jcr:primaryType="classic:heading" exo:language="en"
      exo:title="Get started"
      exo:summary="Everything happens in Lintel’s home folder, while the server keeps running.">
    <lintel:fr jcr:primaryType="lintel:edition" exo:language="fr"
        exo:title="Premiers pas"
        exo:summary="Tout se passe dans le dossier de travail de Lintel, sans arrêter le serveur."/>
    <lintel:de jcr:primaryType="lintel:edition" exo:language="de"
        exo:title="Erste Schritte"
        exo:summary="Alles geschieht im Home-Ordner von Lintel, während der Server weiterläuft."/>
    <lintel:ar jcr:primaryType="lintel:edition" exo:language="ar"
        exo:title="ابدأ هنا"
        exo:summary="يجري كل شيء في مجلد Lintel الرئيسي والخادم يعمل."/>
  </guide>
  <guide-site jcr:primaryType="classic:heading" exo:language="en"
      exo:title="Make a site"
      exo:summary="A site is three small files: its layout, its pages and its menu. Save them, and it is live.">
    <lintel:fr jcr:primaryType="lintel:edition" exo:language="fr"
        exo:title="Créer un site"
        exo:summary="Un site tient en trois petits fichiers : mise en page, pages et menu. Enregistrez-les, il est en ligne."/>
    <lintel:de jcr:primaryType="lintel:edition" exo:language="de"
        exo:title="Website anlegen"
        exo:summary="Eine Website besteht aus drei kleinen Dateien: Layout, Seiten und Menü. Speichern, und sie ist online."/>
    <lintel:ar jcr:primaryType="lintel:edition" exo:language="ar"
        exo:title="أنشئ موقعًا"
        exo:summary="الموقع ثلاثة ملفات صغيرة: التخطيط والصفحات والقائمة. احفظها فيصبح متاحًا."/>
  </guide-site>
  <guide-portlets jcr:primaryType="classic:heading" exo:language="en"
      exo:title="Add portlets"
      exo:summary="Drop in a portlet WAR or a GateIn extension as it is. The command lintel check names what it would miss.">
    <lintel:fr jcr:primaryType="lintel:edition" exo:language="fr"
        exo:title="Ajouter des portlets"
        exo:summary="Déposez tel quel un WAR de portlets ou une extension GateIn. La commande lintel check indique ce qui lui manquerait."/>
    <lintel:de jcr:primaryType="lintel:edition" exo:language="de"
        exo:title="Portlets hinzufügen"
        exo:summary="Legen Sie ein Portlet-WAR oder eine GateIn-Erweiterung unverändert ab. Der Befehl lintel check nennt, was fehlen würde."/>
    <lintel:ar jcr:primaryType="lintel:edition" exo:language="ar"
        exo:title="أضف تطبيقاتك"
        exo:summary="أضف حزمة بورتلت أو إضافة GateIn دون تعديل. يبيّن الأمر lintel check ما قد ينقصها."/>
  </guide-portlets>
  <guide-look jcr:primaryType="classic:heading" exo:language="en"
      exo:title="Make it yours"
      exo:summary="Set a logo, colours and a font without any CSS, or write a whole skin in a dozen lines.">
    <lintel:fr jcr:primaryType="lintel:edition" exo:language="fr"
        exo:title="L’adapter à votre image"
        exo:summary="Choisissez logo, couleurs et police sans CSS, ou écrivez une apparence complète en douze lignes."/>
    <lintel:de jcr:primaryType="lintel:edition" exo:language="de"
        exo:title="Aussehen anpassen"
        exo:summary="Logo, Farben und Schrift ganz ohne CSS festlegen oder in einem Dutzend Zeilen ein eigenes Design schreiben."/>
    <lintel:ar jcr:primaryType="lintel:edition" exo:language="ar"
        exo:title="خصّص المظهر"
        exo:summary="اختر الشعار والألوان والخط دون CSS، أو اكتب مظهرًا كاملًا في بضعة أسطر."/>
  </guide-look>
  <showcase jcr:primaryType="classic:heading" exo:language="en"
      exo:title="Showcase"
      exo:summary="Columns, tabs, windows and controls, as the current skin draws them.">
    <lintel:fr jcr:primaryType="lintel:edition" exo:language="fr"
        exo:title="Vitrine"
        exo:summary="Colonnes, onglets, fenêtres et commandes, tels que l’apparence actuelle les dessine."/>
    <lintel:de jcr:primaryType="lintel:edition" exo:language="de"
        exo:title="Schaufenster"
        exo:summary="Spalten, Reiter, Fenster und Bedienelemente im aktuellen Design."/>
    <lintel:ar jcr:primaryType="lintel:edition" exo:language="ar"
        exo:title="المعرض"
        exo:summary="الأعمدة والتبويبات والنوافذ وعناصر التحكم كما يرسمها المظهر الحالي."/>
  </showcase>
  <sitemap jcr:primaryType="classic:heading" exo:language="en"
      exo:title="Site map"
      exo:summary="Every page of this site that you may see.">
    <lintel:fr jcr:primaryType="lintel:edition" exo:language="fr"
        exo:title="Plan du site"
        exo:summary="Toutes les pages de ce site auxquelles vous avez accès."/>
    <lintel:de jcr:primaryType="lintel:edition" exo:language="de"
        exo:title="Sitemap"
        exo:summary="Alle Seiten dieser Website, die Sie sehen dürfen."/>
    <lintel:ar jcr:primaryType="lintel:edition" exo:language="ar"
        exo:title="خريطة الموقع"
        exo:summary="كل صفحات هذا الموقع التي يُسمح لك برؤيتها."/>
  </sitemap>
  <search jcr:primaryType="classic:heading" exo:language="en"
      exo:title="Search"
      exo:summary="Finds the pages and articles of this site that you may see.">
    <lintel:fr jcr:primaryType="lintel:edition" exo:language="fr"
        exo:title="Recherche"
        exo:summary="Trouve les pages et les articles de ce site que vous pouvez voir."/>
    <lintel:de jcr:primaryType="lintel:edition" exo:language="de"
        exo:title="Suche"
        exo:summary="Findet die Seiten und Artikel dieser Website, die Sie sehen dürfen."/>
    <lintel:ar jcr:primaryType="lintel:edition" exo:language="ar"
        exo:title="البحث"
        exo:summary="يبحث في صفحات هذا الموقع ومقالاته التي يمكنك رؤيتها."/>
  </search>
</Headings>
