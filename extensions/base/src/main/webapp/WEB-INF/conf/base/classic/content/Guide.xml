<?xml version="1.0" encoding="UTF-8"?>
<!-- JCR's document view. The translations are model-made. -->
<Guide jcr:primaryType="nt:folder"
    xmlns:jcr="http://www.jcp.org/jcr/1.0" xmlns:exo="http://www.exoplatform.com/jcr/exo/1.0"
    xmlns:lintel="urn:lintel:content" xmlns:classic="urn:lintel:classic">
  <site jcr:primaryType="nt:folder">
    <step-1 jcr:primaryType="classic:step" exo:language="en"
        exo:title="Lay it out"
        exo:text="&lt;p&gt;The layout is what every page shares. Each page appears at &lt;code&gt;page-body&lt;/code&gt;.&lt;/p&gt;"
        classic:file="sites/portal/acme/portal.xml"
        classic:code="&lt;portal-config&gt;&#10;  &lt;portal-name&gt;acme&lt;/portal-name&gt;&#10;  &lt;label&gt;Acme&lt;/label&gt;&#10;  &lt;locale&gt;en&lt;/locale&gt;&#10;  &lt;portal-layout&gt;&#10;    &lt;portlet-application&gt;&#10;      &lt;portlet&gt;&#10;        &lt;application-ref&gt;web&lt;/application-ref&gt;&#10;        &lt;portlet-ref&gt;BannerPortlet&lt;/portlet-ref&gt;&#10;      &lt;/portlet&gt;&#10;      &lt;access-permissions&gt;Everyone&lt;/access-permissions&gt;&#10;      &lt;show-info-bar&gt;false&lt;/show-info-bar&gt;&#10;    &lt;/portlet-application&gt;&#10;    &lt;page-body/&gt;&#10;  &lt;/portal-layout&gt;&#10;&lt;/portal-config&gt;">
      <lintel:fr jcr:primaryType="lintel:edition" exo:language="fr"
          exo:title="Composer la mise en page"
          exo:text="&lt;p&gt;Elle est commune à toutes les pages. Chaque page s’affiche à l’endroit de &lt;code&gt;page-body&lt;/code&gt;.&lt;/p&gt;"
          classic:file="sites/portal/acme/portal.xml"
          classic:code="&lt;portal-config&gt;&#10;  &lt;portal-name&gt;acme&lt;/portal-name&gt;&#10;  &lt;label&gt;Acme&lt;/label&gt;&#10;  &lt;locale&gt;en&lt;/locale&gt;&#10;  &lt;portal-layout&gt;&#10;    &lt;portlet-application&gt;&#10;      &lt;portlet&gt;&#10;        &lt;application-ref&gt;web&lt;/application-ref&gt;&#10;        &lt;portlet-ref&gt;BannerPortlet&lt;/portlet-ref&gt;&#10;      &lt;/portlet&gt;&#10;      &lt;access-permissions&gt;Everyone&lt;/access-permissions&gt;&#10;      &lt;show-info-bar&gt;false&lt;/show-info-bar&gt;&#10;    &lt;/portlet-application&gt;&#10;    &lt;page-body/&gt;&#10;  &lt;/portal-layout&gt;&#10;&lt;/portal-config&gt;"/>
      <lintel:de jcr:primaryType="lintel:edition" exo:language="de"
          exo:title="Layout festlegen"
          exo:text="&lt;p&gt;Das Layout ist allen Seiten gemeinsam. Jede Seite erscheint bei &lt;code&gt;page-body&lt;/code&gt;.&lt;/p&gt;"
          classic:file="sites/portal/acme/portal.xml"
          classic:code="&lt;portal-config&gt;&#10;  &lt;portal-name&gt;acme&lt;/portal-name&gt;&#10;  &lt;label&gt;Acme&lt;/label&gt;&#10;  &lt;locale&gt;en&lt;/locale&gt;&#10;  &lt;portal-layout&gt;&#10;    &lt;portlet-application&gt;&#10;      &lt;portlet&gt;&#10;        &lt;application-ref&gt;web&lt;/application-ref&gt;&#10;        &lt;portlet-ref&gt;BannerPortlet&lt;/portlet-ref&gt;&#10;      &lt;/portlet&gt;&#10;      &lt;access-permissions&gt;Everyone&lt;/access-permissions&gt;&#10;      &lt;show-info-bar&gt;false&lt;/show-info-bar&gt;&#10;    &lt;/portlet-application&gt;&#10;    &lt;page-body/&gt;&#10;  &lt;/portal-layout&gt;&#10;&lt;/portal-config&gt;"/>
      <lintel:ar jcr:primaryType="lintel:edition" exo:language="ar"
          exo:title="ارسم التخطيط"
          exo:text="&lt;p&gt;التخطيط مشترك بين كل الصفحات، وتظهر كل صفحة في موضع &lt;code&gt;page-body&lt;/code&gt;.&lt;/p&gt;"
          classic:file="sites/portal/acme/portal.xml"
          classic:code="&lt;portal-config&gt;&#10;  &lt;portal-name&gt;acme&lt;/portal-name&gt;&#10;  &lt;label&gt;Acme&lt;/label&gt;&#10;  &lt;locale&gt;en&lt;/locale&gt;&#10;  &lt;portal-layout&gt;&#10;    &lt;portlet-application&gt;&#10;      &lt;portlet&gt;&#10;        &lt;application-ref&gt;web&lt;/application-ref&gt;&#10;        &lt;portlet-ref&gt;BannerPortlet&lt;/portlet-ref&gt;&#10;      &lt;/portlet&gt;&#10;      &lt;access-permissions&gt;Everyone&lt;/access-permissions&gt;&#10;      &lt;show-info-bar&gt;false&lt;/show-info-bar&gt;&#10;    &lt;/portlet-application&gt;&#10;    &lt;page-body/&gt;&#10;  &lt;/portal-layout&gt;&#10;&lt;/portal-config&gt;"/>
    </step-1>
    <step-2 jcr:primaryType="classic:step" exo:language="en"
        exo:title="Add a page"
        exo:text="&lt;p&gt;A page holds portlet windows, in rows, columns and tabs. It can start empty.&lt;/p&gt;"
        classic:file="sites/portal/acme/pages.xml"
        classic:code="&lt;page-set&gt;&#10;  &lt;page&gt;&#10;    &lt;name&gt;welcome&lt;/name&gt;&#10;    &lt;title&gt;Welcome&lt;/title&gt;&#10;  &lt;/page&gt;&#10;&lt;/page-set&gt;">
      <lintel:fr jcr:primaryType="lintel:edition" exo:language="fr"
          exo:title="Ajouter une page"
          exo:text="&lt;p&gt;Une page contient des fenêtres de portlets, en lignes, colonnes et onglets. Elle peut commencer vide.&lt;/p&gt;"
          classic:file="sites/portal/acme/pages.xml"
          classic:code="&lt;page-set&gt;&#10;  &lt;page&gt;&#10;    &lt;name&gt;welcome&lt;/name&gt;&#10;    &lt;title&gt;Welcome&lt;/title&gt;&#10;  &lt;/page&gt;&#10;&lt;/page-set&gt;"/>
      <lintel:de jcr:primaryType="lintel:edition" exo:language="de"
          exo:title="Seite hinzufügen"
          exo:text="&lt;p&gt;Eine Seite enthält Portlet-Fenster in Zeilen, Spalten und Reitern. Sie darf zunächst leer sein.&lt;/p&gt;"
          classic:file="sites/portal/acme/pages.xml"
          classic:code="&lt;page-set&gt;&#10;  &lt;page&gt;&#10;    &lt;name&gt;welcome&lt;/name&gt;&#10;    &lt;title&gt;Welcome&lt;/title&gt;&#10;  &lt;/page&gt;&#10;&lt;/page-set&gt;"/>
      <lintel:ar jcr:primaryType="lintel:edition" exo:language="ar"
          exo:title="أضف صفحة"
          exo:text="&lt;p&gt;تضم الصفحة نوافذ التطبيقات في صفوف وأعمدة وتبويبات، ويمكن أن تبدأ فارغة.&lt;/p&gt;"
          classic:file="sites/portal/acme/pages.xml"
          classic:code="&lt;page-set&gt;&#10;  &lt;page&gt;&#10;    &lt;name&gt;welcome&lt;/name&gt;&#10;    &lt;title&gt;Welcome&lt;/title&gt;&#10;  &lt;/page&gt;&#10;&lt;/page-set&gt;"/>
    </step-2>
    <step-3 jcr:primaryType="classic:step" exo:language="en"
        exo:title="Put it in the menu"
        exo:text="&lt;p&gt;A node gives the page its address. Now open &lt;code&gt;/portal/acme/home&lt;/code&gt;.&lt;/p&gt;"
        classic:file="sites/portal/acme/navigation.xml"
        classic:code="&lt;node-navigation&gt;&#10;  &lt;page-nodes&gt;&#10;    &lt;node&gt;&#10;      &lt;name&gt;home&lt;/name&gt;&#10;      &lt;label&gt;Home&lt;/label&gt;&#10;      &lt;page-reference&gt;portal::acme::welcome&lt;/page-reference&gt;&#10;    &lt;/node&gt;&#10;  &lt;/page-nodes&gt;&#10;&lt;/node-navigation&gt;">
      <lintel:fr jcr:primaryType="lintel:edition" exo:language="fr"
          exo:title="La mettre au menu"
          exo:text="&lt;p&gt;Un nœud donne son adresse à la page. Ouvrez maintenant &lt;code&gt;/portal/acme/home&lt;/code&gt;.&lt;/p&gt;"
          classic:file="sites/portal/acme/navigation.xml"
          classic:code="&lt;node-navigation&gt;&#10;  &lt;page-nodes&gt;&#10;    &lt;node&gt;&#10;      &lt;name&gt;home&lt;/name&gt;&#10;      &lt;label&gt;Home&lt;/label&gt;&#10;      &lt;page-reference&gt;portal::acme::welcome&lt;/page-reference&gt;&#10;    &lt;/node&gt;&#10;  &lt;/page-nodes&gt;&#10;&lt;/node-navigation&gt;"/>
      <lintel:de jcr:primaryType="lintel:edition" exo:language="de"
          exo:title="Ins Menü aufnehmen"
          exo:text="&lt;p&gt;Ein Knoten gibt der Seite ihre Adresse. Öffnen Sie nun &lt;code&gt;/portal/acme/home&lt;/code&gt;.&lt;/p&gt;"
          classic:file="sites/portal/acme/navigation.xml"
          classic:code="&lt;node-navigation&gt;&#10;  &lt;page-nodes&gt;&#10;    &lt;node&gt;&#10;      &lt;name&gt;home&lt;/name&gt;&#10;      &lt;label&gt;Home&lt;/label&gt;&#10;      &lt;page-reference&gt;portal::acme::welcome&lt;/page-reference&gt;&#10;    &lt;/node&gt;&#10;  &lt;/page-nodes&gt;&#10;&lt;/node-navigation&gt;"/>
      <lintel:ar jcr:primaryType="lintel:edition" exo:language="ar"
          exo:title="ضعها في القائمة"
          exo:text="&lt;p&gt;تمنح العقدة الصفحةَ عنوانها. افتح الآن &lt;code&gt;/portal/acme/home&lt;/code&gt;.&lt;/p&gt;"
          classic:file="sites/portal/acme/navigation.xml"
          classic:code="&lt;node-navigation&gt;&#10;  &lt;page-nodes&gt;&#10;    &lt;node&gt;&#10;      &lt;name&gt;home&lt;/name&gt;&#10;      &lt;label&gt;Home&lt;/label&gt;&#10;      &lt;page-reference&gt;portal::acme::welcome&lt;/page-reference&gt;&#10;    &lt;/node&gt;&#10;  &lt;/page-nodes&gt;&#10;&lt;/node-navigation&gt;"/>
    </step-3>
  </site>
  <portlets jcr:primaryType="nt:folder">
    <step-1 jcr:primaryType="classic:step" exo:language="en"
        exo:title="Check it"
        exo:text="&lt;p&gt;The report names each problem with its file and line. It needs no running server.&lt;/p&gt;"
        classic:code="lintel check orders.war">
      <lintel:fr jcr:primaryType="lintel:edition" exo:language="fr"
          exo:title="Vérifier"
          exo:text="&lt;p&gt;Le rapport indique chaque problème avec son fichier et sa ligne, sans serveur démarré.&lt;/p&gt;"
          classic:code="lintel check orders.war"/>
      <lintel:de jcr:primaryType="lintel:edition" exo:language="de"
          exo:title="Prüfen"
          exo:text="&lt;p&gt;Der Bericht nennt jedes Problem mit Datei und Zeile. Ein laufender Server ist nicht nötig.&lt;/p&gt;"
          classic:code="lintel check orders.war"/>
      <lintel:ar jcr:primaryType="lintel:edition" exo:language="ar"
          exo:title="افحص الحزمة"
          exo:text="&lt;p&gt;يذكر التقرير كل مشكلة مع ملفها وسطرها، ولا يحتاج إلى خادم يعمل.&lt;/p&gt;"
          classic:code="lintel check orders.war"/>
    </step-1>
    <step-2 jcr:primaryType="classic:step" exo:language="en"
        exo:title="Deploy it"
        exo:text="&lt;p&gt;Copy it to the home’s &lt;code&gt;deploy&lt;/code&gt; folder. A newer copy replaces it in the same way.&lt;/p&gt;"
        classic:code="cp orders.war deploy/">
      <lintel:fr jcr:primaryType="lintel:edition" exo:language="fr"
          exo:title="Déployer"
          exo:text="&lt;p&gt;Copiez-le dans le dossier &lt;code&gt;deploy&lt;/code&gt;. Une nouvelle version le remplace de la même façon.&lt;/p&gt;"
          classic:code="cp orders.war deploy/"/>
      <lintel:de jcr:primaryType="lintel:edition" exo:language="de"
          exo:title="Bereitstellen"
          exo:text="&lt;p&gt;Kopieren Sie es in den Ordner &lt;code&gt;deploy&lt;/code&gt;. Eine neue Fassung ersetzt es auf demselben Weg.&lt;/p&gt;"
          classic:code="cp orders.war deploy/"/>
      <lintel:ar jcr:primaryType="lintel:edition" exo:language="ar"
          exo:title="انشرها"
          exo:text="&lt;p&gt;انسخها إلى المجلد &lt;code&gt;deploy&lt;/code&gt;، وبالطريقة نفسها تحلّ النسخة الأحدث محلّها.&lt;/p&gt;"
          classic:code="cp orders.war deploy/"/>
    </step-2>
    <step-3 jcr:primaryType="classic:step" exo:language="en"
        exo:title="Give it a window"
        exo:text="&lt;p&gt;Put this inside a &lt;code&gt;page&lt;/code&gt;. It names the WAR, the portlet, and who may see it.&lt;/p&gt;"
        classic:file="sites/portal/acme/pages.xml"
        classic:code="&lt;portlet-application&gt;&#10;  &lt;portlet&gt;&#10;    &lt;application-ref&gt;orders&lt;/application-ref&gt;&#10;    &lt;portlet-ref&gt;OpenOrders&lt;/portlet-ref&gt;&#10;  &lt;/portlet&gt;&#10;  &lt;access-permissions&gt;*:/platform/users&lt;/access-permissions&gt;&#10;&lt;/portlet-application&gt;">
      <lintel:fr jcr:primaryType="lintel:edition" exo:language="fr"
          exo:title="Lui donner une fenêtre"
          exo:text="&lt;p&gt;Placez ceci dans une &lt;code&gt;page&lt;/code&gt; : le WAR, le portlet et qui peut le voir.&lt;/p&gt;"
          classic:file="sites/portal/acme/pages.xml"
          classic:code="&lt;portlet-application&gt;&#10;  &lt;portlet&gt;&#10;    &lt;application-ref&gt;orders&lt;/application-ref&gt;&#10;    &lt;portlet-ref&gt;OpenOrders&lt;/portlet-ref&gt;&#10;  &lt;/portlet&gt;&#10;  &lt;access-permissions&gt;*:/platform/users&lt;/access-permissions&gt;&#10;&lt;/portlet-application&gt;"/>
      <lintel:de jcr:primaryType="lintel:edition" exo:language="de"
          exo:title="Ein Fenster geben"
          exo:text="&lt;p&gt;Setzen Sie dies in eine &lt;code&gt;page&lt;/code&gt;. Es nennt das WAR, das Portlet und wer es sehen darf.&lt;/p&gt;"
          classic:file="sites/portal/acme/pages.xml"
          classic:code="&lt;portlet-application&gt;&#10;  &lt;portlet&gt;&#10;    &lt;application-ref&gt;orders&lt;/application-ref&gt;&#10;    &lt;portlet-ref&gt;OpenOrders&lt;/portlet-ref&gt;&#10;  &lt;/portlet&gt;&#10;  &lt;access-permissions&gt;*:/platform/users&lt;/access-permissions&gt;&#10;&lt;/portlet-application&gt;"/>
      <lintel:ar jcr:primaryType="lintel:edition" exo:language="ar"
          exo:title="امنحها نافذة"
          exo:text="&lt;p&gt;ضع هذا داخل &lt;code&gt;page&lt;/code&gt;، فهو يحدّد الحزمة والتطبيق ومن يُسمح له برؤيته.&lt;/p&gt;"
          classic:file="sites/portal/acme/pages.xml"
          classic:code="&lt;portlet-application&gt;&#10;  &lt;portlet&gt;&#10;    &lt;application-ref&gt;orders&lt;/application-ref&gt;&#10;    &lt;portlet-ref&gt;OpenOrders&lt;/portlet-ref&gt;&#10;  &lt;/portlet&gt;&#10;  &lt;access-permissions&gt;*:/platform/users&lt;/access-permissions&gt;&#10;&lt;/portlet-application&gt;"/>
    </step-3>
  </portlets>
  <look jcr:primaryType="nt:folder">
    <step-1 jcr:primaryType="classic:step" exo:language="en"
        exo:title="Pick a skin"
        exo:text="&lt;p&gt;&lt;code&gt;Default&lt;/code&gt; and &lt;code&gt;Paper&lt;/code&gt; come with Lintel. Users can choose their own in the toolbar.&lt;/p&gt;"
        classic:file="sites/portal/acme/portal.xml"
        classic:code="&lt;skin&gt;Paper&lt;/skin&gt;">
      <lintel:fr jcr:primaryType="lintel:edition" exo:language="fr"
          exo:title="Choisir une apparence"
          exo:text="&lt;p&gt;&lt;code&gt;Default&lt;/code&gt; et &lt;code&gt;Paper&lt;/code&gt; sont fournies. Chacun peut choisir la sienne dans la barre d’outils.&lt;/p&gt;"
          classic:file="sites/portal/acme/portal.xml"
          classic:code="&lt;skin&gt;Paper&lt;/skin&gt;"/>
      <lintel:de jcr:primaryType="lintel:edition" exo:language="de"
          exo:title="Design wählen"
          exo:text="&lt;p&gt;&lt;code&gt;Default&lt;/code&gt; und &lt;code&gt;Paper&lt;/code&gt; sind dabei. In der Werkzeugleiste kann jeder selbst wählen.&lt;/p&gt;"
          classic:file="sites/portal/acme/portal.xml"
          classic:code="&lt;skin&gt;Paper&lt;/skin&gt;"/>
      <lintel:ar jcr:primaryType="lintel:edition" exo:language="ar"
          exo:title="اختر مظهرًا"
          exo:text="&lt;p&gt;يتوفّر المظهران &lt;code&gt;Default&lt;/code&gt; و&lt;code&gt;Paper&lt;/code&gt;، ولكل مستخدم أن يختار من شريط الأدوات.&lt;/p&gt;"
          classic:file="sites/portal/acme/portal.xml"
          classic:code="&lt;skin&gt;Paper&lt;/skin&gt;"/>
    </step-1>
    <step-2 jcr:primaryType="classic:step" exo:language="en"
        exo:title="Set your brand"
        exo:text="&lt;p&gt;Put the logo in &lt;code&gt;branding/acme&lt;/code&gt;. Lintel adjusts the accent colour so that text stays readable.&lt;/p&gt;"
        classic:file="sites/portal/acme/portal.xml"
        classic:code="&lt;properties&gt;&#10;  &lt;entry key=&quot;logo&quot;&gt;logo.svg&lt;/entry&gt;&#10;  &lt;entry key=&quot;accentColor&quot;&gt;#0a7d55&lt;/entry&gt;&#10;  &lt;entry key=&quot;headerColor&quot;&gt;#10382b&lt;/entry&gt;&#10;  &lt;entry key=&quot;font&quot;&gt;Georgia, serif&lt;/entry&gt;&#10;&lt;/properties&gt;">
      <lintel:fr jcr:primaryType="lintel:edition" exo:language="fr"
          exo:title="Poser votre marque"
          exo:text="&lt;p&gt;Placez le logo dans &lt;code&gt;branding/acme&lt;/code&gt;. Lintel ajuste la couleur d’accent pour que le texte reste lisible.&lt;/p&gt;"
          classic:file="sites/portal/acme/portal.xml"
          classic:code="&lt;properties&gt;&#10;  &lt;entry key=&quot;logo&quot;&gt;logo.svg&lt;/entry&gt;&#10;  &lt;entry key=&quot;accentColor&quot;&gt;#0a7d55&lt;/entry&gt;&#10;  &lt;entry key=&quot;headerColor&quot;&gt;#10382b&lt;/entry&gt;&#10;  &lt;entry key=&quot;font&quot;&gt;Georgia, serif&lt;/entry&gt;&#10;&lt;/properties&gt;"/>
      <lintel:de jcr:primaryType="lintel:edition" exo:language="de"
          exo:title="Marke festlegen"
          exo:text="&lt;p&gt;Legen Sie das Logo in &lt;code&gt;branding/acme&lt;/code&gt; ab. Lintel passt die Akzentfarbe so an, dass Text lesbar bleibt.&lt;/p&gt;"
          classic:file="sites/portal/acme/portal.xml"
          classic:code="&lt;properties&gt;&#10;  &lt;entry key=&quot;logo&quot;&gt;logo.svg&lt;/entry&gt;&#10;  &lt;entry key=&quot;accentColor&quot;&gt;#0a7d55&lt;/entry&gt;&#10;  &lt;entry key=&quot;headerColor&quot;&gt;#10382b&lt;/entry&gt;&#10;  &lt;entry key=&quot;font&quot;&gt;Georgia, serif&lt;/entry&gt;&#10;&lt;/properties&gt;"/>
      <lintel:ar jcr:primaryType="lintel:edition" exo:language="ar"
          exo:title="أضف هويتك"
          exo:text="&lt;p&gt;ضع الشعار في &lt;code&gt;branding/acme&lt;/code&gt;، وسيضبط Lintel اللون المميِّز ليبقى النص مقروءًا.&lt;/p&gt;"
          classic:file="sites/portal/acme/portal.xml"
          classic:code="&lt;properties&gt;&#10;  &lt;entry key=&quot;logo&quot;&gt;logo.svg&lt;/entry&gt;&#10;  &lt;entry key=&quot;accentColor&quot;&gt;#0a7d55&lt;/entry&gt;&#10;  &lt;entry key=&quot;headerColor&quot;&gt;#10382b&lt;/entry&gt;&#10;  &lt;entry key=&quot;font&quot;&gt;Georgia, serif&lt;/entry&gt;&#10;&lt;/properties&gt;"/>
    </step-2>
    <step-3 jcr:primaryType="classic:step" exo:language="en"
        exo:title="Write a skin"
        exo:text="&lt;p&gt;Set the design tokens that you want to differ. Everything else is inherited.&lt;/p&gt;"
        classic:file="deploy/ocean/skin/Stylesheet.css"
        classic:code=":root {&#10;  color-scheme: light dark;&#10;  --lintel-accent: light-dark(#00687a, #5fd4e8);&#10;  --lintel-radius: 1rem;&#10;}"
        classic:secondFile="deploy/ocean/WEB-INF/gatein-resources.xml"
        classic:secondCode="&lt;gatein-resources&gt;&#10;  &lt;portal-skin&gt;&#10;    &lt;skin-name&gt;Ocean&lt;/skin-name&gt;&#10;    &lt;css-path&gt;/skin/Stylesheet.css&lt;/css-path&gt;&#10;  &lt;/portal-skin&gt;&#10;&lt;/gatein-resources&gt;">
      <lintel:fr jcr:primaryType="lintel:edition" exo:language="fr"
          exo:title="Écrire une apparence"
          exo:text="&lt;p&gt;Définissez les variables de style à changer. Tout le reste est hérité.&lt;/p&gt;"
          classic:file="deploy/ocean/skin/Stylesheet.css"
          classic:code=":root {&#10;  color-scheme: light dark;&#10;  --lintel-accent: light-dark(#00687a, #5fd4e8);&#10;  --lintel-radius: 1rem;&#10;}"
          classic:secondFile="deploy/ocean/WEB-INF/gatein-resources.xml"
          classic:secondCode="&lt;gatein-resources&gt;&#10;  &lt;portal-skin&gt;&#10;    &lt;skin-name&gt;Ocean&lt;/skin-name&gt;&#10;    &lt;css-path&gt;/skin/Stylesheet.css&lt;/css-path&gt;&#10;  &lt;/portal-skin&gt;&#10;&lt;/gatein-resources&gt;"/>
      <lintel:de jcr:primaryType="lintel:edition" exo:language="de"
          exo:title="Design schreiben"
          exo:text="&lt;p&gt;Setzen Sie die Design-Tokens, die abweichen sollen. Alles andere wird geerbt.&lt;/p&gt;"
          classic:file="deploy/ocean/skin/Stylesheet.css"
          classic:code=":root {&#10;  color-scheme: light dark;&#10;  --lintel-accent: light-dark(#00687a, #5fd4e8);&#10;  --lintel-radius: 1rem;&#10;}"
          classic:secondFile="deploy/ocean/WEB-INF/gatein-resources.xml"
          classic:secondCode="&lt;gatein-resources&gt;&#10;  &lt;portal-skin&gt;&#10;    &lt;skin-name&gt;Ocean&lt;/skin-name&gt;&#10;    &lt;css-path&gt;/skin/Stylesheet.css&lt;/css-path&gt;&#10;  &lt;/portal-skin&gt;&#10;&lt;/gatein-resources&gt;"/>
      <lintel:ar jcr:primaryType="lintel:edition" exo:language="ar"
          exo:title="اكتب مظهرًا"
          exo:text="&lt;p&gt;عيّن متغيّرات التصميم التي تريد تغييرها، ويبقى الباقي كما هو.&lt;/p&gt;"
          classic:file="deploy/ocean/skin/Stylesheet.css"
          classic:code=":root {&#10;  color-scheme: light dark;&#10;  --lintel-accent: light-dark(#00687a, #5fd4e8);&#10;  --lintel-radius: 1rem;&#10;}"
          classic:secondFile="deploy/ocean/WEB-INF/gatein-resources.xml"
          classic:secondCode="&lt;gatein-resources&gt;&#10;  &lt;portal-skin&gt;&#10;    &lt;skin-name&gt;Ocean&lt;/skin-name&gt;&#10;    &lt;css-path&gt;/skin/Stylesheet.css&lt;/css-path&gt;&#10;  &lt;/portal-skin&gt;&#10;&lt;/gatein-resources&gt;"/>
    </step-3>
  </look>
</Guide>
