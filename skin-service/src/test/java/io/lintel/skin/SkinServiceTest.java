package io.lintel.skin;

import static io.lintel.skin.Wars.attributes;
import static io.lintel.skin.Wars.page;
import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.skin.asset.StaticAsset;
import io.lintel.skin.markup.Markup;
import io.lintel.skin.sheet.StyleText;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SkinServiceTest {
    private final Wars wars;

    SkinServiceTest(@TempDir Path folder) {
        wars = new Wars(folder);
    }

    private static String portalSkin(String skin, String path, String more) {
        return "<portal-skin><skin-name>%s</skin-name><css-path>%s</css-path>%s</portal-skin>"
                .formatted(skin, path, more);
    }

    private static String portletSkin(String portlet, String skin, String path) {
        return "<portlet-skin><portlet-name>%s</portlet-name><skin-name>%s</skin-name><css-path>%s</css-path></portlet-skin>"
                .formatted(portlet, skin, path);
    }

    private static List<String> sheets(SkinService service, HeadRequest request) {
        return attributes("href", service.head(request).links()).stream()
                .map(url -> Wars.text(service, url))
                .toList();
    }

    @Test
    void linksPortalSheetsByPriorityThenOnlyThePagesPortlets() {
        wars.resources(
                "web",
                portalSkin("Night", "/core.css", "")
                        + portalSkin(
                                "Night", "/first.css", "<skin-module>First</skin-module><css-priority>1</css-priority>")
                        + portletSkin("Footer", "Default", "/core.css")
                        + portletSkin("Footer", "Night", "/night.css")
                        + portletSkin("Logo", "Default", "/logo.css")
                        + portletSkin("Absent", "Night", "/core.css"));
        Stream.of("core", "first", "night", "logo").forEach(name -> wars.file("web/" + name + ".css", name + "{}"));
        SkinService service = wars.service();
        HeadRequest request = page("Night", "web-display/Footer", "web/Logo", "web/Footer", "web/Bare");

        assertThat(attributes("id", service.head(request).links()))
                .containsExactly("First", "CoreSkin", "web_Footer", "web_Logo");
        assertThat(sheets(service, request)).containsExactly("first{}", "core{}", "night{}", "logo{}");
        assertThat(service.head(request).scripts()).isEmpty();
    }

    @Test
    void anExtensionAlwaysReplacesABundledSheetAndOverwriteDecidesBetweenExtensions() {
        for (String name : List.of("bundled", "first", "second")) {
            wars.resources(name, portalSkin("Default", "/a.css", "<overwrite>false</overwrite>"))
                    .file(name + "/a.css", name + "{}");
        }
        assertThat(sheets(wars.service(), page("Default"))).containsExactly("first{}");

        wars.resources("second", portalSkin("Default", "/a.css", ""));
        assertThat(sheets(wars.service(), page("Default"))).containsExactly("second{}");
    }

    @Test
    void theSheetOfEverySkinIsLinkedOnlyBeneathSkinsThatDoNotImportIt() {
        wars.resources(
                        "web",
                        portalSkin("*", "/base.css", "")
                                + portalSkin("Own", "/own.css", "")
                                + portalSkin("Old", "/old.css", ""))
                .file("web/base.css", "base{}")
                .file("web/own.css", "@import 'base.css'; own{}")
                .file("web/old.css", "old{}");

        assertThat(sheets(wars.service(), page("Own"))).containsExactly("base{}own{}");
        assertThat(sheets(wars.service(), page("Old"))).containsExactly("base{}", "old{}");
        assertThat(wars.service().skinNames()).containsExactly("Default", "Own", "Old");
    }

    @Test
    void aPortletsSheetForEverySkinStandsAloneOrBeneathTheSkinsOwn() {
        SkinService service = wars.resources(
                        "web",
                        portletSkin("Menu", "*", "/base.css")
                                + portletSkin("Menu", "Own", "/own.css")
                                + portletSkin("Menu", "Old", "/old.css"))
                .file("web/base.css", "base{}")
                .file("web/own.css", "@import 'base.css'; own{}")
                .file("web/old.css", "old{}")
                .service();

        assertThat(attributes("id", service.head(page("Default", "web/Menu")).links()))
                .containsExactly("web_Menu");
        assertThat(sheets(service, page("Own", "web/Menu"))).containsExactly("base{}own{}");
        assertThat(sheets(service, page("Old", "web/Menu"))).containsExactly("base{}", "old{}");
        assertThat(attributes("id", service.head(page("Old", "web/Menu")).links()))
                .containsExactly("web_Menu_base", "web_Menu");
    }

    @Test
    void choosesSkinsAndFindsTheirPreviewsThemesAndIcons() {
        String style =
                "<window-style><style-name>Plain</style-name><style-theme><theme-name>%s</theme-name></style-theme></window-style>";
        SkinService service = wars.resources("one", portalSkin("Night", "/night/a.css", "") + style.formatted("Blue"))
                .resources("two", portletSkin("P", "Day", "/a.css") + style.formatted("Red"))
                .file("one/night/preview.png", "")
                .file("two/skin/DefaultSkin/portletIcons/P.png", "")
                .service();

        assertThat(service.choose("Night", "Day")).isEqualTo("Night");
        assertThat(service.choose("Gone", "Day")).isEqualTo("Day");
        assertThat(service.choose(null, "Gone")).isEqualTo("Default");
        assertThat(service.previewUrl("Night")).contains("/one/night/preview.png");
        assertThat(service.previewUrl("Day")).isEmpty();
        assertThat(service.portletIconUrl("two", "P")).contains("/two/skin/DefaultSkin/portletIcons/P.png");
        assertThat(service.windowThemes()).isEqualTo(Map.of("Plain", List.of("Blue", "Red")));
    }

    @Test
    void aRedeployChangesTheUrlAndTheOldOneStillAnswers() throws IOException {
        String css = "a{b:c}".repeat(100);
        SkinService before = wars.resources("web", portalSkin("Default", "/a.css", ""))
                .file("web/a.css", css)
                .service();
        String oldUrl = attributes("href", before.head(page("Default")).links()).get(0);
        StaticAsset onAnotherNode = wars.service().asset(oldUrl).orElseThrow();
        SkinService after = before.redeployed(wars.file("web/a.css", "d{}").view());

        assertThat(SkinService.mayServe(oldUrl)).isTrue();
        assertThat(onAnotherNode.isImmutable()).isTrue();
        assertThat(onAnotherNode.bytes()).asString(StandardCharsets.UTF_8).isEqualTo(css);
        assertThat(after.head(page("Default")).links()).doesNotContain(oldUrl);
        assertThat(Wars.text(after, oldUrl)).isEqualTo(css);
        StaticAsset afterRestart = wars.service().asset(oldUrl).orElseThrow();
        assertThat(afterRestart.isImmutable()).isFalse();
        assertThat(afterRestart.etag()).isNotEqualTo(onAnotherNode.etag());
    }

    @Test
    void aBrokenDescriptorIsReportedAndTheLastGoodOneKeepsServing() {
        SkinService before =
                wars.resources("web", portalSkin("Night", "/a.css", "")).service();
        SkinService after = before.redeployed(
                wars.resources("web", "\n" + portalSkin("Day", "", "")).view());

        assertThat(after.skinNames()).containsExactly("Default", "Night");
        assertThat(after.head(page("Night")).links()).isEmpty();
        assertThat(wars.messages())
                .containsExactly(
                        "web/WEB-INF/gatein-resources.xml:2: error: <portal-skin> needs a <css-path>",
                        "web/WEB-INF/gatein-resources.xml:1: warning: there is no public file /web/a.css");
    }

    @Test
    void textSheetsAreProcessedAndServedLikeFiles() {
        var text = new StyleText("Global", "a { left: 0; /* orientation=lt */ b: url(x.png) }");
        var request = new HeadRequest(
                "Default", Markup.LINTEL, false, true, Locale.ROOT, "classic", List.of(), List.of(), List.of(text));

        assertThat(sheets(wars.service(), request)).containsExactly("a{b:url(/portal/x.png)}");
    }
}
