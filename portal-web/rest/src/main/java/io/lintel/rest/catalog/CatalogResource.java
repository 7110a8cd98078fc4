package io.lintel.rest.catalog;

import static io.lintel.rest.call.Endpoint.Access.ADMINISTRATOR;
import static io.lintel.rest.call.Endpoint.Access.SIGNED_IN;

import io.lintel.container.application.DeployedPortlet;
import io.lintel.kernel.problem.ProblemCollector;
import io.lintel.kernel.status.ExtensionStatus;
import io.lintel.model.descriptor.PageDescriptor;
import io.lintel.model.locale.TranslationService;
import io.lintel.model.page.PageKey;
import io.lintel.model.permission.PermissionList;
import io.lintel.model.registry.PortletCategory;
import io.lintel.model.site.SiteKey;
import io.lintel.rest.call.ApiCall;
import io.lintel.rest.call.ApiMessage;
import io.lintel.rest.call.Endpoint;
import io.lintel.rest.layout.ItemJson;
import io.lintel.rest.layout.ItemJson.PreferenceJson;
import io.lintel.rest.layout.LayoutJson;
import io.lintel.rest.layout.PortletPalette;
import io.lintel.skin.SkinService;
import io.lintel.web.deployment.ContainerTemplates;
import io.lintel.web.deployment.DeployedPortlets;
import io.lintel.web.deployment.SiteTemplateCatalog;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.portlet.PortletMode;
import javax.ws.rs.GET;
import javax.ws.rs.Path;
import org.jspecify.annotations.Nullable;

/** What the deployed extensions offer. */
@Path("/")
public final class CatalogResource {
    private static final PortletCategory.Entry UNLISTED =
            new PortletCategory.Entry("", "", "", "", PermissionList.NOBODY);

    private static final List<String> SETTINGS_MODES = List.of("config", "edit_defaults", "edit");

    private final ApiCall call;
    private final SkinService skins;
    private final SiteTemplateCatalog siteTemplates;
    private final ContainerTemplates containerTemplates;
    private final TranslationService translations;
    private final Supplier<List<ExtensionStatus>> extensionStatuses;
    private final DeployedPortlets portlets;
    private final PortletPalette palette;

    public record CatalogJson(
            List<SkinJson> skins,
            List<LanguageJson> languages,
            Map<String, List<String>> windowThemes,
            List<PageTemplateJson> pageTemplates,
            List<ContainerTemplateJson> containerTemplates,
            Map<String, List<String>> siteTemplates) {}

    public record ContainerTemplateJson(String label, ItemJson container) {}

    public record SkinJson(String name, @Nullable String preview) {}

    public record LanguageJson(String code, String name, String dir) {}

    public record PageTemplateJson(String name, LayoutJson layout) {}

    public record SectionJson(String name, String label, List<PortletJson> portlets) {}

    /**
     * @param icon the address of a picture
     * @param symbol the name of a Lucide icon, for a portlet that has no picture
     * @param application what its application calls itself
     * @param frame whether a new window should have a title bar
     * @param settingsMode the mode in which the portlet shows settings of its own
     */
    public record PortletJson(
            String id,
            String title,
            String description,
            @Nullable String icon,
            @Nullable String symbol,
            String application,
            boolean bundled,
            boolean frame,
            @Nullable String settingsMode,
            List<PreferenceJson> preferences,
            List<SettingJson> settings) {}

    public record ExtensionJson(
            String name,
            String file,
            boolean bundled,
            String state,
            List<String> portlets,
            List<FindingJson> problems) {}

    public record FindingJson(String severity, String file, int line, String message) {}

    public CatalogResource(
            ApiCall call,
            SkinService skins,
            SiteTemplateCatalog siteTemplates,
            ContainerTemplates containerTemplates,
            TranslationService translations,
            Supplier<List<ExtensionStatus>> extensionStatuses,
            DeployedPortlets portlets,
            PortletPalette palette) {
        this.call = call;
        this.skins = skins;
        this.siteTemplates = siteTemplates;
        this.containerTemplates = containerTemplates;
        this.translations = translations;
        this.extensionStatuses = extensionStatuses;
        this.portlets = portlets;
        this.palette = palette;
    }

    @GET
    @Path("catalog")
    @Endpoint(summary = "Lists the skins, languages, window themes and templates", access = SIGNED_IN)
    public CatalogJson catalog() {

        return new CatalogJson(
                skins.skinNames().stream()
                        .map(name -> new SkinJson(name, skins.previewUrl(name).orElse(null)))
                        .toList(),
                translations.languages().all().stream()
                        .map(language -> new LanguageJson(
                                language.locale().toString(),
                                language.nativeName(),
                                language.orientation().dir()))
                        .toList(),
                skins.windowThemes(),
                siteTemplates.pageTemplateNames().stream()
                        .flatMap(name -> pageTemplate(name).stream())
                        .toList(),
                containerTemplates.all().entrySet().stream()
                        .map(each ->
                                new ContainerTemplateJson(containerLabel(each.getKey()), ItemJson.of(each.getValue())))
                        .toList(),
                siteTemplates.templateNames().entrySet().stream()
                        .collect(Collectors.toMap(entry -> entry.getKey().label(), Map.Entry::getValue)));
    }

    @GET
    @Path("palette")
    @Endpoint(summary = "Lists the portlets that the caller may place, by category", access = SIGNED_IN)
    public List<SectionJson> palette() {
        List<SectionJson> sections = new ArrayList<>();
        List<DeployedPortlet> unlisted = new ArrayList<>(deployed().toList());
        for (PortletPalette.Section section : palette.sections()) {
            PortletCategory category = section.category();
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
                    ApiMessage.of("unlisted").in(call.locale()),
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
        return extensionStatuses.get().stream()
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

    private String containerLabel(String name) {
        return translations
                .portal(call.locale())
                .find("UIContainerList.label." + name)
                .orElse(name);
    }

    private Optional<PageTemplateJson> pageTemplate(String name) {
        return siteTemplates
                .pageTemplates()
                .apply(name)
                .flatMap(file -> PageDescriptor.readTemplate(
                        file.path(), new PageKey(SiteKey.portal(name), name), new ProblemCollector(file.displayName())))
                .map(page -> new PageTemplateJson(name, LayoutJson.of(page.layout())));
    }

    private Stream<DeployedPortlet> deployed() {
        return portlets.applications().values().stream()
                .flatMap(application -> application.portlets().stream())
                .sorted(Comparator.comparing(DeployedPortlet::id));
    }

    private PortletJson toJson(DeployedPortlet portlet, PortletCategory.Entry entry) {
        Locale locale = call.locale();
        return new PortletJson(
                portlet.id(),
                entry.label().isEmpty() ? portlet.displayName(locale) : call.resolve(entry.label()),
                entry.description().isEmpty()
                        ? portlet.descriptor().texts().description().in(locale).orElse("")
                        : call.resolve(entry.description()),
                entry.icon().isEmpty()
                        ? skins.portletIconUrl(portlet.application().extension().name(), portlet.name())
                                .orElse(null)
                        : entry.icon(),
                portlet.form().icon(),
                portlet.application().extension().displayName(),
                portlet.application().extension().isBundled(),
                portlet.form().framed(),
                SETTINGS_MODES.stream()
                        .filter(mode -> portlet.modes().contains(new PortletMode(mode)))
                        .findFirst()
                        .orElse(null),
                portlet.descriptor().preferences().entrySet().stream()
                        .map(each -> new PreferenceJson(
                                each.getKey(),
                                each.getValue().values(),
                                each.getValue().readOnly()))
                        .toList(),
                new SettingJsonMapper(call, portlet).settings());
    }
}
