package io.lintel.host.gatein;

import static io.lintel.host.gatein.SiteListenerDeclarations.isUsable;
import static io.lintel.host.gatein.SiteListenerDeclarations.originOf;
import static io.lintel.host.gatein.SiteListenerDeclarations.withdraws;
import static java.util.Objects.requireNonNull;

import io.lintel.api.component.Parameters;
import io.lintel.kernel.component.ServicePlugin;
import io.lintel.kernel.problem.NearestName;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ResourceView;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteType;
import io.lintel.navigation.importer.DescriptorFolder;
import io.lintel.navigation.importer.SitesFolder;
import io.lintel.web.deployment.SiteTemplateCatalog;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.exoplatform.portal.config.NewPortalConfigListener;
import org.exoplatform.portal.config.SiteConfigTemplates;
import org.jspecify.annotations.Nullable;

/** The site and page templates that extensions declare, in listeners and in their {@code WEB-INF/sites/}. */
final class DeclaredTemplates {
    private static final String STOCK_PAGE_TEMPLATES = "war:/conf/portal/template/pages";

    private final ResourceView view;
    private final DescriptorUrlResolver urls;
    private final Consumer<Problem> report;

    private final Map<SiteKey, DescriptorFolder> templates = new LinkedHashMap<>();
    private @Nullable String defaultTemplate;

    /** The first that has a template supplies it. */
    private final Deque<DescriptorFolder> pageTemplates = new ArrayDeque<>();

    private final List<String> pageTemplateUrls = new ArrayList<>(List.of(STOCK_PAGE_TEMPLATES));
    private final List<String> folderPageTemplates = new ArrayList<>();

    DeclaredTemplates(
            ResourceView view,
            DescriptorUrlResolver urls,
            List<ServicePlugin<NewPortalConfigListener>> listeners,
            Map<Extension, SitesFolder> folders,
            Consumer<Problem> report) {
        this.view = view;
        this.urls = urls;
        this.report = report;
        readTemplates(listeners, folders);
        listeners.stream()
                .filter(listener ->
                        !withdraws(listener) && view.scopeOf(listener.owner()).isEmpty())
                .forEach(this::readValues);
        folders.forEach((extension, folder) -> {
            if (view.scopeOf(extension).isEmpty()) {
                pageTemplates.push(path -> folder.pageTemplate(path.substring(0, path.indexOf('/'))));
            }
        });
        view.shared().extensions().stream()
                .findFirst()
                .ifPresent(any -> pageTemplates.addLast(urls.folder(STOCK_PAGE_TEMPLATES, any)));
    }

    /** @param home its templates override the extensions' */
    SiteTemplateCatalog catalog(SitesFolder home) {
        Map<SiteType, List<String>> names = new EnumMap<>(SiteType.class);
        for (SiteType type : SiteType.values()) {
            names.put(
                    type,
                    Stream.concat(names(type), home.templateNames(type).stream())
                            .distinct()
                            .toList());
        }
        DescriptorFolder pages = pageTemplates.stream().reduce(DescriptorFolder.EMPTY, DescriptorFolder::or);
        return new SiteTemplateCatalog(
                home.templates().or(this::template),
                names,
                defaultTemplate,
                Stream.of(
                                pageTemplateUrls.stream().flatMap(urls::folderNames),
                                folderPageTemplates.stream(),
                                home.pageTemplateNames().stream())
                        .flatMap(each -> each)
                        .distinct()
                        .sorted()
                        .toList(),
                name -> isPlain(name)
                        ? home.pageTemplate(name).or(() -> pages.find(name + "/page.xml"))
                        : Optional.empty());
    }

    private static boolean isPlain(String name) {
        return !name.contains("/") && !name.contains("\\") && !name.contains("..");
    }

    DescriptorFolder template(SiteType type, String name) {
        return templates.getOrDefault(new SiteKey(type, name), DescriptorFolder.EMPTY);
    }

    Stream<String> names(SiteType type) {
        return templates.keySet().stream()
                .filter(key -> key.type() == type)
                .map(key -> key.name().replaceFirst("^/", ""));
    }

    private void readValues(ServicePlugin<NewPortalConfigListener> listener) {
        Parameters parameters = listener.plugin().parameters();
        parameters.value("default.portal.template").ifPresent(name -> defaultTemplate = name);
        parameters
                .value("page.templates.location")
                .filter(url -> isUsable(url, listener, report))
                .ifPresent(url -> {
                    pageTemplates.push(urls.folder(url, listener.owner()));
                    pageTemplateUrls.add(url);
                    urls.nearest(url)
                            .ifPresent(nearest -> report.accept(listener.declaration()
                                    .origin()
                                    .warning("there are no page templates in " + url
                                            + NearestName.hint(Optional.of(nearest)))));
                });
    }

    private void readTemplates(ServicePlugin<NewPortalConfigListener> listener) {
        for (SiteConfigTemplates config : listener.plugin().parameters().objectsOf(SiteConfigTemplates.class)) {
            for (SiteType type : SiteType.values()) {
                Collection<String> names = switch (type) {
                    case PORTAL -> config.portalTemplates;
                    case GROUP -> config.groupTemplates;
                    case USER -> config.userTemplates;
                };
                for (String name : names) {
                    if (withdraws(listener)) {
                        templates.remove(new SiteKey(type, name));
                    } else if (isUsable(config.location, listener, report)) {
                        String url = config.location + "/" + type.label() + "/template/" + name;
                        DescriptorFolder files = urls.folder(url, listener.owner());
                        templates.put(new SiteKey(type, name), files);
                        if (!listener.owner().isBundled() && !files.hasSiteFiles(type)) {
                            report.accept(originOf(listener, type.label() + "Templates", name)
                                    .warning("the site template " + name + " has no files in " + url
                                            + NearestName.hint(urls.nearest(url))));
                        }
                    }
                }
            }
        }
    }

    /** A later extension's templates replace an earlier one's, whichever way each declares them. */
    private void readTemplates(
            List<ServicePlugin<NewPortalConfigListener>> listeners, Map<Extension, SitesFolder> folders) {
        List<Extension> order = view.extensions();
        Deque<Extension> unread = new ArrayDeque<>(folders.keySet());
        for (ServicePlugin<NewPortalConfigListener> listener : listeners) {
            while (!unread.isEmpty() && order.indexOf(unread.getFirst()) <= order.indexOf(listener.owner())) {
                Extension earlier = unread.removeFirst();
                readTemplates(earlier, requireNonNull(folders.get(earlier)));
            }
            readTemplates(listener);
        }
        unread.forEach(later -> readTemplates(later, requireNonNull(folders.get(later))));
    }

    private void readTemplates(Extension extension, SitesFolder folder) {
        for (SiteType type : SiteType.values()) {
            folder.templateNames(type)
                    .forEach(name -> templates.put(
                            new SiteKey(type, name), folder.templates().find(type, name)));
        }
        if (view.scopeOf(extension).isEmpty()) {
            folderPageTemplates.addAll(folder.pageTemplateNames());
        }
    }
}
