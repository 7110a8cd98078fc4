package io.lintel.e2e.check;

import io.lintel.e2e.support.WarBuilder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An extension with a reference of every kind. Each is written {@code «right|wrong»}, and {@code NAME} is the WAR's name. */
final class MisspeltShop {
    private static final Pattern CHOICE = Pattern.compile("«([^|]*)\\|([^»]*)»");

    private static final Map<String, String> FILES = Map.ofEntries(
            Map.entry("WEB-INF/conf/configuration.xml", """
                    <configuration><external-component-plugins>
                    <target-component>org.exoplatform.portal.config.UserPortalConfigService</target-component>
                    <component-plugin><name>sites</name><set-method>initListener</set-method>
                    <type>org.exoplatform.portal.config.NewPortalConfigListener</type><init-params>
                    <object-param><name>a</name><object type="org.exoplatform.portal.config.NewPortalConfig">
                      <field name="ownerType"><string>portal</string></field>
                      <field name="predefinedOwner"><collection><value><string>NAME-«outlet|outlte»</string></value></collection></field>
                      <field name="«importMode|importMod»"><string>merge</string></field>
                      <field name="location"><string>war:/conf/NAME</string></field></object></object-param>
                    <object-param><name>b</name><object type="org.exoplatform.portal.config.NewPortalConfig">
                      <field name="ownerType"><string>portal</string></field>
                      <field name="predefinedOwner"><collection><value><string>NAME-depot</string></value></collection></field>
                      <field name="location"><string>war:/conf/NAME/«stores|stors»</string></field></object></object-param>
                    <object-param><name>c</name><object type="org.exoplatform.portal.config.NewPortalConfig">
                      <field name="ownerType"><string>portal</string></field>
                      <field name="predefinedOwner"><collection><value><string>NAME-made</string></value></collection></field>
                      <field name="templateName"><string>«basic|basci»</string></field>
                      <field name="location"><string>war:/conf/portal</string></field></object></object-param>
                    </init-params></component-plugin></external-component-plugins></configuration>"""),
            Map.entry("WEB-INF/conf/NAME/portal/NAME-outlet/pages.xml", "<page-set/>"),
            Map.entry("WEB-INF/conf/NAME/stores/portal/NAME-depot/pages.xml", "<page-set/>"),
            Map.entry("WEB-INF/sites/portal/NAME/portal.xml", """
                    <portal-config><skin>NAME«Harbour|Harbor»</skin>
                    <edit-permission>*:/platform/«administrators|adminstrators»</edit-permission>
                    <portal-redirects><portal-redirect><redirect-site>«classic|clasic»</redirect-site></portal-redirect></portal-redirects>
                    </portal-config>"""),
            Map.entry("WEB-INF/sites/portal/NAME/navigation.xml", """
                    <node-navigation><page-nodes>
                    <node><name>home</name><label>#{«welcome|welcom»}</label>
                      <page-reference>portal::NAME::«start|strat»</page-reference></node>
                    <node><name>away</name><page-reference>portal::«classic|clasic»::homepage</page-reference></node>
                    </page-nodes></node-navigation>"""),
            Map.entry("WEB-INF/sites/portal/NAME/pages.xml", """
                    <page-set><page><name>start</name><title>#{NAME.«title|titel»}</title>
                    <container template="system:/groovy/portal/webui/container/«UIContainer|UIContainr».gtmpl">
                    <portlet-application><access-permissions>Everyone</access-permissions><portlet><application-ref>NAME</application-ref>
                      <portlet-ref>«Cart|Kart»</portlet-ref></portlet></portlet-application>
                    <portlet-application><access-permissions>Everyone</access-permissions><portlet>
                      <application-ref>«web|wbe»</application-ref><portlet-ref>SiteMapPortlet</portlet-ref></portlet></portlet-application>
                    <portlet-application><access-permissions>Everyone</access-permissions><portlet><application-ref>web</application-ref>
                      <portlet-ref>HomePagePortlet</portlet-ref><preferences><preference><name>template</name>
                      <value>system:/templates/NAME/«welcome|welcom».gtmpl</value></preference></preferences></portlet></portlet-application>
                    </container></page></page-set>"""),
            Map.entry("WEB-INF/sites/portal/NAME-annex/«navigation|navigaton».xml", "<node-navigation/>"),
            Map.entry("WEB-INF/classes/locale/navigation/portal/NAME_en.properties", "welcome=Welcome"),
            Map.entry("WEB-INF/classes/locale/portal/webui_en.properties", "NAME.title=Shop\nNAME.greeting=Hello"),
            Map.entry("WEB-INF/classes/NAME/Texts_fr.properties", "a=b"),
            Map.entry("templates/NAME/welcome.gtmpl", """
                    <%= portal.text("NAME.«greeting|greting»") %>
                    <% _ctx.include("system:/templates/NAME/«footer|foter».gtmpl") // portal.text("only.a.comment") %>"""),
            Map.entry("templates/NAME/footer.gtmpl", ""),
            Map.entry("WEB-INF/portlet.xml", """
                    <portlet-app version="2.0">
                    <portlet><portlet-name>Cart</portlet-name>
                      <portlet-class>io.lintel.e2e.check.ShopParts$«Cart|Crat»</portlet-class>
                      <init-param><name>help</name><value>/WEB-INF/jsp/«header|heder».jsp</value></init-param>
                      <resource-bundle>NAME.«Texts|Txets»</resource-bundle></portlet>
                    <portlet><portlet-name>Till</portlet-name>
                      <portlet-class>io.lintel.e2e.check.ShopParts$«Cart|Audit»</portlet-class></portlet>
                    <filter><filter-name>audit</filter-name><lifecycle>RENDER_PHASE</lifecycle>
                      <filter-class>io.lintel.e2e.check.ShopParts$«Audit|Adit»</filter-class></filter>
                    <filter-mapping><filter-name>audit</filter-name><portlet-name>Cart</portlet-name></filter-mapping>
                    </portlet-app>"""),
            Map.entry("WEB-INF/web.xml", """
                    <web-app><error-page><error-code>500</error-code>
                    <location>/WEB-INF/jsp/«header|headr».jsp</location></error-page></web-app>"""),
            Map.entry("WEB-INF/jsp/«cart|crat».jsp", "<%-- <%@ include file=\"gone.jsp\" %> --%>"),
            Map.entry("WEB-INF/jsp/header.jsp", "\n<%@ include file=\"«menu|mneu».jspf\" %>"),
            Map.entry("WEB-INF/jsp/menu.jspf", ""),
            Map.entry("WEB-INF/gatein-resources.xml", """
                    <gatein-resources>
                    <portal-skin><skin-name>NAMEHarbour</skin-name><css-path>/skin/main.css</css-path></portal-skin>
                    <portal-skin><skin-name>NAMENight</skin-name><css-path>/«skin|skins»/colours.css</css-path></portal-skin>
                    <portlet-skin><portlet-name>«Cart|Carts»</portlet-name><skin-name>Default</skin-name><css-path>/skin/colours.css</css-path></portlet-skin>
                    <portlet-skin><portlet-name>Till</portlet-name><skin-name>«Default|Defualt»</skin-name><css-path>/skin/colours.css</css-path></portlet-skin>
                    <module><name>NAME-prices</name><script><path>/js/«prices|prises».js</path></script></module>
                    <module><name>NAME-cart</name><script><path>/js/prices.js</path></script>
                      <depends><module>NAME-«prices|price»</module></depends></module>
                    </gatein-resources>"""),
            Map.entry("skin/main.css", "@import url(«colours|colors».css);"),
            Map.entry("skin/colours.css", ""),
            Map.entry("js/prices.js", "1"));

    private MisspeltShop() {}

    static WarBuilder war(String name, boolean misspelt) throws IOException {
        WarBuilder war = new WarBuilder().classes(ShopParts.class);
        FILES.forEach((path, text) -> war.file(fill(path, name, misspelt), fill(text, name, misspelt)));
        return war;
    }

    /** The words that findings must quote: each wrong one, and for a file that is misnamed, the right one. */
    static List<String> misspellings() {
        List<String> words = new ArrayList<>();
        FILES.forEach((path, text) -> {
            CHOICE.matcher(path).results().forEach(choice -> words.add(choice.group(1)));
            CHOICE.matcher(text).results().forEach(choice -> words.add(choice.group(2)));
        });
        return words;
    }

    private static String fill(String text, String name, boolean misspelt) {
        return CHOICE.matcher(text.replace("NAME", name))
                .replaceAll(choice -> Matcher.quoteReplacement(choice.group(misspelt ? 2 : 1)));
    }
}
