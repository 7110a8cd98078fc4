<?xml version="1.0" encoding="UTF-8"?>
<!-- JCR's document view. The translations are model-made. -->
<Home jcr:primaryType="nt:folder"
    xmlns:jcr="http://www.jcp.org/jcr/1.0" xmlns:exo="http://www.exoplatform.com/jcr/exo/1.0"
    xmlns:lintel="urn:lintel:content" xmlns:classic="urn:lintel:classic">
  <welcome jcr:primaryType="classic:hero" exo:language="en"
      exo:title="Every application,"
      classic:emphasis="under one roof"
      exo:summary="Lintel brings pages, portlets and people together in one fast site, and runs GateIn extensions and standard portlets just as they are."
      classic:badge="Your portal is running"
      classic:button="Get started"
      classic:link="guide"
      classic:secondButton="See the showcase"
      classic:secondLink="showcase"
      classic:hint="&lt;p&gt;First time here? Sign in as &lt;code&gt;root&lt;/code&gt; with the password from the first start.&lt;/p&gt;">
    <lintel:fr jcr:primaryType="lintel:edition" exo:language="fr"
        exo:title="Vos applications"
        classic:emphasis="sous un même toit"
        exo:summary="Lintel réunit pages, portlets et personnes dans un site rapide, et exécute tels quels les extensions GateIn et les portlets standard."
        classic:badge="Votre portail est en marche"
        classic:button="Commencer"
        classic:link="guide"
        classic:secondButton="Voir la vitrine"
        classic:secondLink="showcase"
        classic:hint="&lt;p&gt;Première visite ? Connectez-vous comme &lt;code&gt;root&lt;/code&gt; avec le mot de passe du premier démarrage.&lt;/p&gt;"/>
    <lintel:de jcr:primaryType="lintel:edition" exo:language="de"
        exo:title="Alle Anwendungen"
        classic:emphasis="unter einem Dach"
        exo:summary="Lintel vereint Seiten, Portlets und Menschen in einer schnellen Website und führt GateIn-Erweiterungen und Standard-Portlets unverändert aus."
        classic:badge="Ihr Portal läuft"
        classic:button="Loslegen"
        classic:link="guide"
        classic:secondButton="Zum Schaufenster"
        classic:secondLink="showcase"
        classic:hint="&lt;p&gt;Neu hier? Melden Sie sich als &lt;code&gt;root&lt;/code&gt; mit dem Passwort vom ersten Start an.&lt;/p&gt;"/>
    <lintel:ar jcr:primaryType="lintel:edition" exo:language="ar"
        exo:title="كل تطبيقاتك"
        classic:emphasis="تحت سقف واحد"
        exo:summary="يجمع Lintel الصفحات والتطبيقات والأشخاص في موقع واحد سريع، ويشغّل إضافات GateIn وتطبيقات البورتلت القياسية كما هي."
        classic:badge="بوابتك تعمل الآن"
        classic:button="ابدأ الآن"
        classic:link="guide"
        classic:secondButton="شاهد المعرض"
        classic:secondLink="showcase"
        classic:hint="&lt;p&gt;أول زيارة؟ سجّل الدخول باسم &lt;code&gt;root&lt;/code&gt; وكلمة المرور التي ظهرت عند أول تشغيل.&lt;/p&gt;"/>
  </welcome>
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
        exo:summary="Drop in a portlet WAR or a GateIn extension as it is, and give it a window."
        classic:icon="package"
        classic:code="cp orders.war deploy/"
        classic:link="guide/portlets">
      <lintel:fr jcr:primaryType="lintel:edition" exo:language="fr"
          exo:title="Ajouter des portlets"
          exo:summary="Déposez tel quel un WAR de portlets ou une extension GateIn, puis placez ses fenêtres sur une page."
          classic:icon="package"
          classic:code="cp orders.war deploy/"
          classic:link="guide/portlets"/>
      <lintel:de jcr:primaryType="lintel:edition" exo:language="de"
          exo:title="Portlets hinzufügen"
          exo:summary="Legen Sie ein Portlet-WAR oder eine GateIn-Erweiterung unverändert ab und setzen Sie die Fenster auf eine Seite."
          classic:icon="package"
          classic:code="cp orders.war deploy/"
          classic:link="guide/portlets"/>
      <lintel:ar jcr:primaryType="lintel:edition" exo:language="ar"
          exo:title="أضف تطبيقاتك"
          exo:summary="أضف حزمة بورتلت أو إضافة GateIn دون تعديل، ثم ضع نوافذها في صفحة."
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
  <features jcr:primaryType="nt:folder">
    <feature-1 jcr:primaryType="classic:card" exo:language="en"
        exo:title="Standard portlets"
        exo:summary="Portlet 1.0 and 2.0 applications run side by side, with no change to their WARs."
        classic:icon="circle-check">
      <lintel:fr jcr:primaryType="lintel:edition" exo:language="fr"
          exo:title="Portlets standard"
          exo:summary="Les applications Portlet 1.0 et 2.0 cohabitent sans aucune modification de leurs WAR."
          classic:icon="circle-check"/>
      <lintel:de jcr:primaryType="lintel:edition" exo:language="de"
          exo:title="Standard-Portlets"
          exo:summary="Anwendungen für Portlet 1.0 und 2.0 laufen nebeneinander, ohne Änderung an ihren WARs."
          classic:icon="circle-check"/>
      <lintel:ar jcr:primaryType="lintel:edition" exo:language="ar"
          exo:title="تطبيقات قياسية"
          exo:summary="تعمل تطبيقات Portlet 1.0 و2.0 جنبًا إلى جنب دون أي تعديل على ملفاتها."
          classic:icon="circle-check"/>
    </feature-1>
    <feature-2 jcr:primaryType="classic:card" exo:language="en"
        exo:title="Groups and permissions"
        exo:summary="Each site, page and window shows only to the people it is meant for."
        classic:icon="users">
      <lintel:fr jcr:primaryType="lintel:edition" exo:language="fr"
          exo:title="Groupes et droits"
          exo:summary="Chaque site, page et fenêtre ne s’affiche que pour les personnes concernées."
          classic:icon="users"/>
      <lintel:de jcr:primaryType="lintel:edition" exo:language="de"
          exo:title="Gruppen und Rechte"
          exo:summary="Websites, Seiten und Fenster sieht nur, für wen sie bestimmt sind."
          classic:icon="users"/>
      <lintel:ar jcr:primaryType="lintel:edition" exo:language="ar"
          exo:title="مجموعات وصلاحيات"
          exo:summary="لا يظهر أي موقع أو صفحة أو نافذة إلا لمن خُصّصت لهم."
          classic:icon="users"/>
    </feature-2>
    <feature-3 jcr:primaryType="classic:card" exo:language="en"
        exo:title="Both directions"
        exo:summary="English, French, German and Arabic, in light and dark, from phone to desktop."
        classic:icon="languages">
      <lintel:fr jcr:primaryType="lintel:edition" exo:language="fr"
          exo:title="Dans les deux sens"
          exo:summary="Anglais, français, allemand et arabe, en clair et en sombre, du téléphone au bureau."
          classic:icon="languages"/>
      <lintel:de jcr:primaryType="lintel:edition" exo:language="de"
          exo:title="Beide Leserichtungen"
          exo:summary="Englisch, Französisch, Deutsch und Arabisch, hell und dunkel, vom Handy bis zum Desktop."
          classic:icon="languages"/>
      <lintel:ar jcr:primaryType="lintel:edition" exo:language="ar"
          exo:title="في الاتجاهين"
          exo:summary="الإنجليزية والفرنسية والألمانية والعربية، بمظهر فاتح وداكن، من الهاتف إلى الحاسوب."
          classic:icon="languages"/>
    </feature-3>
    <feature-4 jcr:primaryType="classic:card" exo:language="en"
        exo:title="No restarts"
        exo:summary="Save a file or drop in a WAR, and the change is live within seconds."
        classic:icon="clock">
      <lintel:fr jcr:primaryType="lintel:edition" exo:language="fr"
          exo:title="Sans redémarrage"
          exo:summary="Enregistrez un fichier ou déposez un WAR : le changement est en ligne en quelques secondes."
          classic:icon="clock"/>
      <lintel:de jcr:primaryType="lintel:edition" exo:language="de"
          exo:title="Ohne Neustart"
          exo:summary="Datei speichern oder WAR ablegen, und die Änderung ist in Sekunden sichtbar."
          classic:icon="clock"/>
      <lintel:ar jcr:primaryType="lintel:edition" exo:language="ar"
          exo:title="بلا إعادة تشغيل"
          exo:summary="احفظ ملفًا أو أضف حزمة WAR، فيظهر التغيير خلال ثوانٍ."
          classic:icon="clock"/>
    </feature-4>
  </features>
</Home>
