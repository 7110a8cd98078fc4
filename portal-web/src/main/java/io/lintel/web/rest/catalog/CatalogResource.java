package io.lintel.web.rest.catalog;

import static io.lintel.web.rest.call.Endpoint.Access.ADMINISTRATOR;
import static io.lintel.web.rest.call.Endpoint.Access.SIGNED_IN;

import io.lintel.container.application.DeployedPortlet;
import io.lintel.kernel.problem.Problems;
import io.lintel.model.descriptor.PageDescriptor;
import io.lintel.model.page.PageKey;
import io.lintel.model.permission.Permissions;
import io.lintel.model.registry.Category;
import io.lintel.model.site.SiteKey;
import io.lintel.skin.SkinService;
import io.lintel.web.deployment.SiteKit;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Endpoint;
import io.lintel.web.rest.call.Text;
import io.lintel.web.rest.layout.ItemJson.PreferenceJson;
import io.lintel.web.rest.layout.LayoutJson;
import io.lintel.web.rest.layout.Palette;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.ws.rs.GET;
import javax.ws.rs.Path;
import javax.ws.rs.core.Context;
import org.jspecify.annotations.Nullable;

/** What the deployed extensions offer. */
@Path("/")
public final class CatalogResource {
    private static final Category.Entry UNLISTED = new Category.Entry("", "", "", "", Permissions.NOBODY);

    private final Call call;

    public record CatalogJson(
            List<SkinJson> skins,
            List<LanguageJson> languages,
            Map<String, List<String>> windowThemes,
            List<PageTemplateJson> pageTemplates,
            Map<String, List<String>> siteTemplates) {}

    public record SkinJson(String name, @Nullable String preview) {}

    public record LanguageJson(String code, String name, String dir) {}

    public record PageTemplateJson(String name, LayoutJson layout) {}

    public record SectionJson(String name, String label, List<PortletJson> portlets) {}

    public record PortletJson(
            String id,
            String title,
            String description,
            @Nullable String icon,
            List<PreferenceJson> preferences) {}

    public record ExtensionJson(
            String name,
            String file,
            boolean bundled,
            String state,
            List<String> portlets,
            List<FindingJson> problems) {}

    public record FindingJson(String severity, String file, int line, String message) {}

    public CatalogResource(@Context Call call) {
        this.call = call;
    }

    @GET
    @Path("catalog")
    @Endpoint(summary = "Lists the skins, languages, window themes and templates", access = SIGNED_IN)
    public CatalogJson catalog() {
        SkinService skins = call.deployment().skins();
        SiteKit kit = call.deployment().siteKit();
        return new CatalogJson(
                skins.skinNames().stream()
                        .map(name -> new SkinJson(name, skins.previewUrl(name).orElse(null)))
                        .toList(),
                call.deployment().translations().languages().all().stream()
                        .map(language -> new LanguageJson(
                                language.locale().toString(),
                                language.nativeName(),
                                language.orientation().dir()))
                        .toList(),
                skins.windowThemes(),
                kit.pageTemplateNames().stream()
                        .flatMap(name -> pageTemplate(kit, name).stream())
                        .toList(),
                kit.templateNames().entrySet().stream()
                        .collect(Collectors.toMap(entry -> entry.getKey().label(), Map.Entry::getValue)));
    }

    @GET
    @Path("palette")
    @Endpoint(summary = "Lists the portlets that the caller may place, by category", access = SIGNED_IN)
    public List<SectionJson> palette() {
        List<SectionJson> sections = new ArrayList<>();
        List<DeployedPortlet> unlisted = new ArrayList<>(deployed().toList());
        for (Palette.Section section : new Palette(call).sections()) {
            Category category = section.category();
            unlisted.removeAll(section.portlets().keySet());
            sections.add(new SectionJson(
                    category.name(),
                    category.label().isEmpty() ? category.name() : call.resolve(category.label()),
                    section.portlets().entrySet().stream()
                            .map(entry -> toJson(entry.getKey(), entry.getValue()))
                            .toList()));
        }
        if (call.isAdministrator() && !unlisted.isEmpty()) {
            sections.add(new SectionJson(
                    "",
                    Text.of("unlisted").in(call.locale()),
                    unlisted.stream().map(portlet -> toJson(portlet, UNLISTED)).toList()));
        }
        return sections;
    }

    @GET
    @Path("portlets")
    @Endpoint(summary = "Lists every deployed portlet", access = ADMINISTRATOR)
    public List<PortletJson> portlets() {
        return deployed().map(portlet -> toJson(portlet, UNLISTED)).toList();
    }

    @GET
    @Path("extensions")
    @Endpoint(summary = "Lists what is deployed, with its warnings and failures", access = ADMINISTRATOR)
    public List<ExtensionJson> extensions() {
        return call.deployment().extensions().get().stream()
                .map(status -> new ExtensionJson(
                        status.name(),
                        status.file(),
                        status.bundled(),
                        status.state().label(),
                        deployed()
                                .filter(portlet ->
                                        portlet.application().extension().name().equals(status.name()))
                                .map(DeployedPortlet::id)
                                .toList(),
                        status.problems().stream()
                                .map(problem -> new FindingJson(
                                        problem.severity().label(), problem.file(), problem.line(), problem.message()))
                                .toList()))
                .toList();
    }

    private static Optional<PageTemplateJson> pageTemplate(SiteKit kit, String name) {
        return kit.pageTemplates()
                .apply(name)
                .flatMap(file -> PageDescriptor.readTemplate(
                        file.path(), new PageKey(SiteKey.portal(name), name), new Problems(file.displayName())))
                .map(page -> new PageTemplateJson(name, LayoutJson.of(page.layout())));
    }

    private Stream<DeployedPortlet> deployed() {
        return call.deployment().applications().values().stream()
                .flatMap(application -> application.portlets().stream())
                .sorted(Comparator.comparing(DeployedPortlet::id));
    }

    private PortletJson toJson(DeployedPortlet portlet, Category.Entry entry) {
        Locale locale = call.locale();
        return new PortletJson(
                portlet.id(),
                entry.label().isEmpty() ? portlet.displayName(locale) : call.resolve(entry.label()),
                entry.description().isEmpty()
                        ? portlet.descriptor().texts().description().in(locale).orElse("")
                        : call.resolve(entry.description()),
                entry.icon().isEmpty()
                        ? call.deployment()
                                .skins()
                                .portletIconUrl(
                                        portlet.application().extension().name(), portlet.name())
                                .orElse(null)
                        : entry.icon(),
                portlet.descriptor().preferences().entrySet().stream()
                        .map(each -> new PreferenceJson(
                                each.getKey(),
                                each.getValue().values(),
                                each.getValue().readOnly()))
                        .toList());
    }
}
