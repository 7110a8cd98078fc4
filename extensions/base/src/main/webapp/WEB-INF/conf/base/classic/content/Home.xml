<?xml version="1.0" encoding="UTF-8"?>
<!-- JCR's document view. The translations are model-made. -->
<Home jcr:primaryType="nt:folder"
    xmlns:jcr="http://www.jcp.org/jcr/1.0" xmlns:exo="http://www.exoplatform.com/jcr/exo/1.0"
    xmlns:lintel="urn:lintel:content" xmlns:classic="urn:lintel:classic">
  <steps jcr:primaryType="nt:folder">
    <step-1 jcr:primaryType="classic:card" exo:language="en"
        exo:title="Make a site"
        exo:summary="A site is three small files: its layout, its pages and its menu. Save them, and it is live."
        classic:icon="panels-top-left"
        classic:code="sites/portal/acme/pages.xml"
        classic:link="guide/site">
      <lintel:fr jcr:primaryType="lintel:edition" exo:language="fr"
          exo:title="Créer un site"
          exo:summary="Un site tient en trois petits fichiers : mise en page, pages et menu. Enregistrez-les, il est en ligne."
          classic:icon="panels-top-left"
          classic:code="sites/portal/acme/pages.xml"
          classic:link="guide/site"/>
      <lintel:de jcr:primaryType="lintel:edition" exo:language="de"
          exo:title="Website anlegen"
          exo:summary="Eine Website besteht aus drei kleinen Dateien: Layout, Seiten und Menü. Speichern, und sie ist online."
          classic:icon="panels-top-left"
          classic:code="sites/portal/acme/pages.xml"
          classic:link="guide/site"/>
      <lintel:ar jcr:primaryType="lintel:edition" exo:language="ar"
          exo:title="أنشئ موقعًا"
          exo:summary="الموقع ثلاثة ملفات صغيرة: التخطيط والصفحات والقائمة. احفظها فيصبح متاحًا."
          classic:icon="panels-top-left"
          classic:code="sites/portal/acme/pages.xml"
          classic:link="guide/site"/>
    </step-1>
    <step-2 jcr:primaryType="classic:card" exo:language="en"
        exo:title="Add portlets"
        exo:summary="Drop in a portlet WAR or a GateIn extension as it is. The command lintel check names what it would miss."
        classic:icon="package"
        classic:code="cp orders.war deploy/"
        classic:link="guide/portlets">
      <lintel:fr jcr:primaryType="lintel:edition" exo:language="fr"
          exo:title="Ajouter des portlets"
          exo:summary="Déposez tel quel un WAR de portlets ou une extension GateIn. La commande lintel check indique ce qui lui manquerait."
          classic:icon="package"
          classic:code="cp orders.war deploy/"
          classic:link="guide/portlets"/>
      <lintel:de jcr:primaryType="lintel:edition" exo:language="de"
          exo:title="Portlets hinzufügen"
          exo:summary="Legen Sie ein Portlet-WAR oder eine GateIn-Erweiterung unverändert ab. Der Befehl lintel check nennt, was fehlen würde."
          classic:icon="package"
          classic:code="cp orders.war deploy/"
          classic:link="guide/portlets"/>
      <lintel:ar jcr:primaryType="lintel:edition" exo:language="ar"
          exo:title="أضف تطبيقاتك"
          exo:summary="أضف حزمة بورتلت أو إضافة GateIn دون تعديل. يبيّن الأمر lintel check ما قد ينقصها."
          classic:icon="package"
          classic:code="cp orders.war deploy/"
          classic:link="guide/portlets"/>
    </step-2>
    <step-3 jcr:primaryType="classic:card" exo:language="en"
        exo:title="Make it yours"
        exo:summary="Set a logo, colours and a font without any CSS, or write a whole skin in a dozen lines."
        classic:icon="palette"
        classic:code="--lintel-accent: teal;"
        classic:link="guide/look">
      <lintel:fr jcr:primaryType="lintel:edition" exo:language="fr"
          exo:title="L’adapter à votre image"
          exo:summary="Choisissez logo, couleurs et police sans CSS, ou écrivez une apparence complète en douze lignes."
          classic:icon="palette"
          classic:code="--lintel-accent: teal;"
          classic:link="guide/look"/>
      <lintel:de jcr:primaryType="lintel:edition" exo:language="de"
          exo:title="Aussehen anpassen"
          exo:summary="Logo, Farben und Schrift ganz ohne CSS festlegen oder in einem Dutzend Zeilen ein eigenes Design schreiben."
          classic:icon="palette"
          classic:code="--lintel-accent: teal;"
          classic:link="guide/look"/>
      <lintel:ar jcr:primaryType="lintel:edition" exo:language="ar"
          exo:title="خصّص المظهر"
          exo:summary="اختر الشعار والألوان والخط دون CSS، أو اكتب مظهرًا كاملًا في بضعة أسطر."
          classic:icon="palette"
          classic:code="--lintel-accent: teal;"
          classic:link="guide/look"/>
    </step-3>
  </steps>
</Home>
