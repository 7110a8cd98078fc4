<?xml version="1.0" encoding="UTF-8"?>
<portlet-app xmlns="http://java.sun.com/xml/ns/portlet/portlet-app_2_0.xsd" version="2.0">
  <portlet>
    <description>The site's logo and name, with the language and sign-in controls</description>
    <description xml:lang="fr">Le logo et le nom du site, avec la langue et la connexion</description>
    <description xml:lang="de">Logo und Name der Website, mit Sprachwahl und Anmeldung</description>
    <description xml:lang="ar">شعار الموقع واسمه، مع اللغة وتسجيل الدخول</description>
    <portlet-name>BannerPortlet</portlet-name>
    <display-name xml:lang="en">Banner</display-name>
    <display-name xml:lang="fr">Bannière</display-name>
    <display-name xml:lang="de">Kopfzeile</display-name>
    <display-name xml:lang="ar">الترويسة</display-name>
    <portlet-class>io.lintel.stock.TemplatePortlet</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
    </supports>
    <resource-bundle>locale.portlet.web.GroovyPortlet</resource-bundle>
    <portlet-info>
      <title>Banner</title>
    </portlet-info>
    <portlet-preferences>
      <preference>
        <name>template</name>
        <value>par:/groovy/groovy/webui/component/UIBannerPortlet.gtmpl</value>
      </preference>
    </portlet-preferences>
  </portlet>
  <portlet>
    <description>The logo and name of a group's or user's site</description>
    <description xml:lang="fr">Le logo et le nom du site d’un groupe ou d’un utilisateur</description>
    <description xml:lang="de">Logo und Name der Website einer Gruppe oder eines Benutzers</description>
    <description xml:lang="ar">شعار موقع المجموعة أو المستخدم واسمه</description>
    <portlet-name>LogoPortlet</portlet-name>
    <display-name xml:lang="en">Logo</display-name>
    <display-name xml:lang="fr">Logo</display-name>
    <display-name xml:lang="de">Logo</display-name>
    <display-name xml:lang="ar">الشعار</display-name>
    <portlet-class>io.lintel.stock.AddressPortlet</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
      <portlet-mode>edit</portlet-mode>
    </supports>
    <resource-bundle>locale.portlet.web.LogoPortlet</resource-bundle>
    <portlet-info>
      <title>Logo</title>
    </portlet-info>
    <portlet-preferences>
      <preference>
        <name>template</name>
        <value>app:/groovy/portal/webui/component/UILogoPortlet.gtmpl</value>
      </preference>
      <preference>
        <name>url</name>
        <value/>
      </preference>
    </portlet-preferences>
  </portlet>
  <portlet>
    <description>The site's main menu</description>
    <description xml:lang="fr">Le menu principal du site</description>
    <description xml:lang="de">Das Hauptmenü der Website</description>
    <description xml:lang="ar">القائمة الرئيسية للموقع</description>
    <portlet-name>NavigationPortlet</portlet-name>
    <display-name xml:lang="en">Navigation</display-name>
    <display-name xml:lang="fr">Navigation</display-name>
    <display-name xml:lang="de">Navigation</display-name>
    <display-name xml:lang="ar">التنقّل</display-name>
    <portlet-class>io.lintel.stock.MenuPortlet</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
    </supports>
    <resource-bundle>locale.portlet.portal.NavigationPortlet</resource-bundle>
    <portlet-info>
      <title>Navigation</title>
    </portlet-info>
    <portlet-preferences>
      <preference>
        <name>template</name>
        <value>app:/groovy/portal/webui/component/UIPortalNavigation.gtmpl</value>
      </preference>
      <preference>
        <name>level</name>
        <value>2</value>
      </preference>
      <preference>
        <name>showUserNavigation</name>
        <value>false</value>
      </preference>
      <preference>
        <name>CSSClassName</name>
        <value/>
      </preference>
    </portlet-preferences>
  </portlet>
  <portlet>
    <description>The path to the current page</description>
    <description xml:lang="fr">Le chemin de la page affichée</description>
    <description xml:lang="de">Der Pfad zur aktuellen Seite</description>
    <description xml:lang="ar">المسار إلى الصفحة الحالية</description>
    <portlet-name>BreadcumbsPortlet</portlet-name>
    <display-name xml:lang="en">Breadcrumbs</display-name>
    <display-name xml:lang="fr">Fil d’Ariane</display-name>
    <display-name xml:lang="de">Navigationspfad</display-name>
    <display-name xml:lang="ar">مسار التنقّل</display-name>
    <portlet-class>io.lintel.stock.TemplatePortlet</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
    </supports>
    <resource-bundle>locale.portlet.web.BreadcumbsPortlet</resource-bundle>
    <portlet-info>
      <title>Breadcrumbs</title>
    </portlet-info>
    <portlet-preferences>
      <preference>
        <name>template</name>
        <value>app:/groovy/portal/webui/component/UIBreadcumbsPortlet.gtmpl</value>
      </preference>
    </portlet-preferences>
  </portlet>
  <portlet>
    <description>The site's pages as a tree</description>
    <description xml:lang="fr">Les pages du site en arborescence</description>
    <description xml:lang="de">Die Seiten der Website als Baum</description>
    <description xml:lang="ar">صفحات الموقع في شجرة</description>
    <portlet-name>SiteMapPortlet</portlet-name>
    <display-name xml:lang="en">Site map</display-name>
    <display-name xml:lang="fr">Plan du site</display-name>
    <display-name xml:lang="de">Sitemap</display-name>
    <display-name xml:lang="ar">خريطة الموقع</display-name>
    <portlet-class>io.lintel.stock.MenuPortlet</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
    </supports>
    <resource-bundle>locale.portlet.web.GroovyPortlet</resource-bundle>
    <portlet-info>
      <title>Site map</title>
    </portlet-info>
    <portlet-preferences>
      <preference>
        <name>template</name>
        <value>system:/groovy/webui/core/UISitemapTree.gtmpl</value>
      </preference>
      <preference>
        <name>level</name>
        <value>2</value>
      </preference>
    </portlet-preferences>
  </portlet>
  <portlet>
    <description>A welcome page, or any other template</description>
    <description xml:lang="fr">Une page d’accueil, ou tout autre gabarit</description>
    <description xml:lang="de">Eine Willkommensseite oder eine andere Vorlage</description>
    <description xml:lang="ar">صفحة ترحيب أو أي قالب آخر</description>
    <portlet-name>HomePagePortlet</portlet-name>
    <display-name xml:lang="en">Welcome</display-name>
    <display-name xml:lang="fr">Bienvenue</display-name>
    <display-name xml:lang="de">Willkommen</display-name>
    <display-name xml:lang="ar">مرحبًا</display-name>
    <portlet-class>io.lintel.stock.TemplatePortlet</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
    </supports>
    <resource-bundle>locale.portlet.web.GroovyPortlet</resource-bundle>
    <portlet-info>
      <title>Welcome</title>
    </portlet-info>
    <portlet-preferences>
      <preference>
        <name>template</name>
        <value>system:/templates/groovy/webui/component/UIHomePagePortlet.gtmpl</value>
      </preference>
    </portlet-preferences>
  </portlet>
  <portlet>
    <description>Another web page in a frame</description>
    <description xml:lang="fr">Une autre page web dans un cadre</description>
    <description xml:lang="de">Eine andere Webseite in einem Rahmen</description>
    <description xml:lang="ar">صفحة ويب أخرى داخل إطار</description>
    <portlet-name>IFramePortlet</portlet-name>
    <display-name xml:lang="en">Web page</display-name>
    <display-name xml:lang="fr">Page web</display-name>
    <display-name xml:lang="de">Webseite</display-name>
    <display-name xml:lang="ar">صفحة ويب</display-name>
    <portlet-class>io.lintel.stock.AddressPortlet</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
      <portlet-mode>edit</portlet-mode>
    </supports>
    <resource-bundle>locale.portlet.web.GroovyPortlet</resource-bundle>
    <portlet-info>
      <title>Web page</title>
    </portlet-info>
    <portlet-preferences>
      <preference>
        <name>template</name>
        <value>app:/groovy/portal/webui/component/UIIFramePortlet.gtmpl</value>
      </preference>
      <preference>
        <name>url</name>
        <value/>
      </preference>
    </portlet-preferences>
  </portlet>
  <portlet>
    <description>The copyright line</description>
    <description xml:lang="fr">La ligne de copyright</description>
    <description xml:lang="de">Die Copyright-Zeile</description>
    <description xml:lang="ar">سطر حقوق النشر</description>
    <portlet-name>FooterPortlet</portlet-name>
    <display-name xml:lang="en">Footer</display-name>
    <display-name xml:lang="fr">Pied de page</display-name>
    <display-name xml:lang="de">Fußzeile</display-name>
    <display-name xml:lang="ar">التذييل</display-name>
    <portlet-class>io.lintel.stock.TemplatePortlet</portlet-class>
    <supports>
      <mime-type>text/html</mime-type>
      <portlet-mode>view</portlet-mode>
    </supports>
    <resource-bundle>locale.portlet.web.GroovyPortlet</resource-bundle>
    <portlet-info>
      <title>Footer</title>
    </portlet-info>
    <portlet-preferences>
      <preference>
        <name>template</name>
        <value>par:/groovy/groovy/webui/component/UIFooterPortlet.gtmpl</value>
      </preference>
    </portlet-preferences>
  </portlet>
  <container-runtime-option>
    <name>io.lintel.cacheUntilChanged</name>
    <value>ignoreQuery</value>
  </container-runtime-option>
</portlet-app>
