package io.lintel.host.gatein;

import static java.util.Objects.requireNonNull;

import io.lintel.api.component.Parameters;
import io.lintel.host.component.PluginTargets;
import io.lintel.kernel.component.ServiceConfiguration;
import io.lintel.kernel.component.ServicePlugin;
import io.lintel.kernel.configuration.DeclarationOrigin;
import io.lintel.kernel.configuration.InitParameter;
import io.lintel.kernel.problem.NearestName;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ResourceView;
import io.lintel.kernel.resource.SiteScope;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteType;
import io.lintel.navigation.importer.DescriptorFolder;
import io.lintel.navigation.importer.ImportMode;
import io.lintel.navigation.importer.ImportSource;
import io.lintel.navigation.importer.SitesFolder;
import io.lintel.web.deployment.SiteTemplateCatalog;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exoplatform.portal.config.NewPortalConfig;
import org.exoplatform.portal.config.NewPortalConfigListener;
import org.exoplatform.portal.config.SiteConfigTemplates;
import org.jspecify.annotations.Nullable;

/**
 * What the extensions of one assembly declare, in {@code NewPortalConfigListener}s and in their {@code WEB-INF/sites/}:
 * sites to import, templates and the default site.
 */
public final class DeclaredSites {
    private static final String STOCK_PAGE_TEMPLATES = "war:/conf/portal/template/pages";

    private static final Pattern SITES_FOLDER = Pattern.compile("war:/*sites/*");

    private final DescriptorUrlResolver urls;
    private final ResourceView view;
    private final Consumer<Problem> report;

    private final List<ImportSource> sources = new ArrayList<>();
    private final Deque<Map.Entry<String, DeclarationOrigin>> defaultSites = new ArrayDeque<>();

    private final Map<SiteKey, DescriptorFolder> templates = new LinkedHashMap<>();

    private final Map<SiteKey, Extension> withdrawnBy = new HashMap<>();
    private final Map<Extension, Set<SiteKey>> listedInSitesFolder = new HashMap<>();
    private final List<String> folderPageTemplates = new ArrayList<>();
    private final Set<ImportSource> withoutFiles = new HashSet<>();
    private @Nullable String defaultTemplate;

    private final Deque<DescriptorFolder> pageTemplates = new ArrayDeque<>();
    private final List<String> pageTemplateUrls = new ArrayList<>(List.of(STOCK_PAGE_TEMPLATES));

    /** @param copies a folder for the descriptors that have to be taken out of jars */
    public DeclaredSites(ServiceConfiguration assembly, Path copies, Consumer<Problem> report) {
        this.urls = new DescriptorUrlResolver(assembly.view(), copies);
        this.view = assembly.view();
        this.report = report;
        List<ServicePlugin<NewPortalConfigListener>> listeners = assembly.plugins(NewPortalConfigListener.class);

        Map<Extension, SitesFolder> folders = new LinkedHashMap<>();
        view.extensions()
                .forEach(extension -> SitesFolder.of(extension).ifPresent(folder -> folders.put(extension, folder)));
        readTemplates(listeners, folders);
        ImportMode usual = new ServiceSettings(assembly)
                .value(PluginTargets.SITES, "default.import.mode")
                .flatMap(text -> mode(
                        text,
                        assembly.settings(PluginTargets.SITES)
                                .orElseThrow()
                                .declaration()
                                .origin()))
                .orElse(ImportMode.MERGE);
        for (ServicePlugin<NewPortalConfigListener> listener : listeners) {
            listener.plugin()
                    .parameters()
                    .objectsOf(NewPortalConfig.class)
                    .forEach(config -> readSites(listener, config, usual));
            if (!withdraws(listener) && view.scopeOf(listener.owner()).isEmpty()) {
                readValues(listener);
            }
        }
        folders.forEach(this::readSites);
        // An import never deletes a site, so one that a misspelling made would stay.
        Set<SiteKey> withFiles = sources.stream()
                .filter(source -> !withoutFiles.contains(source))
                .map(ImportSource::site)
                .collect(Collectors.toSet());
        sources.removeIf(source -> !withFiles.contains(source.site()));
        view.shared().extensions().stream()
                .findFirst()
                .ifPresent(any -> pageTemplates.addLast(urls.folder(STOCK_PAGE_TEMPLATES, any)));
    }

    /** As in GateIn, a second container's main site starts as the stock one. Its own files come after all others. */
    public List<ImportSource> sources() {
        List<ImportSource> all = new ArrayList<>(sources);
        for (SiteScope scope : view.scopes()) {
            List<ImportSource> own = sources.stream()
                    .filter(source -> scope.extensions().stream()
                            .anyMatch(each -> each.name().equals(source.origin())))
                    .toList();
            all.removeAll(own);
            sources.stream()
                    .filter(source -> source.kind() == ImportSource.Kind.BUNDLED && isMainSite(source))
                    .forEach(stock -> all.add(renamed(stock, scope.name())));
            own.forEach(source -> all.add(
                    isMainSite(source)
                            ? renamed(source, scope.name())
                            : referringTo(source, source.site(), scope.name())));
        }
        return all;
    }

    private static boolean isMainSite(ImportSource source) {
        return source.site().equals(SiteKey.portal(SiteScope.MAIN_SITE));
    }

    private ImportSource renamed(ImportSource source, String name) {
        return referringTo(source, SiteKey.portal(name), name)
                .withLabel(source.label() == null ? name : source.label(), source.description());
    }

    private ImportSource referringTo(ImportSource source, SiteKey site, String mainSite) {
        return new ImportSource(
                source.origin(),
                source.kind(),
                site,
                urls.withMainSite(source.files(), mainSite),
                source.template(),
                source.templateName(),
                source.mode(),
                source.override(),
                source.label(),
                source.description());
    }

    /** The last one named that exists. */
    public String defaultSite(Predicate<SiteKey> exists) {
        for (Map.Entry<String, DeclarationOrigin> named : defaultSites) {
            if (exists.test(SiteKey.portal(named.getKey()))) {
                return named.getKey();
            }
            report.accept(named.getValue()
                    .warning("default.portal is ignored: there is no site \"" + named.getKey() + "\""
                            + NearestName.hint(
                                    sources.stream()
                                            .map(source -> source.site().name())
                                            .toList(),
                                    named.getKey())));
        }
        return "classic";
    }

    /** @param home its templates override the extensions' */
    public SiteTemplateCatalog templateCatalog(SitesFolder home) {
        Map<SiteType, List<String>> names = new EnumMap<>(SiteType.class);
        for (SiteType type : SiteType.values()) {
            names.put(
                    type,
                    Stream.concat(
                                    templates.keySet().stream()
                                            .filter(key -> key.type() == type)
                                            .map(key -> key.name().replaceFirst("^/", "")),
                                    home.templateNames(type).stream())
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

    private DescriptorFolder template(SiteType type, String name) {
        return templates.getOrDefault(new SiteKey(type, name), DescriptorFolder.EMPTY);
    }

    private void readValues(ServicePlugin<NewPortalConfigListener> listener) {
        Parameters parameters = listener.plugin().parameters();
        parameters
                .value("default.portal")
                .ifPresent(name ->
                        defaultSites.push(Map.entry(name, listener.declaration().origin())));
        parameters.value("default.portal.template").ifPresent(name -> defaultTemplate = name);
        parameters
                .value("page.templates.location")
                .filter(url -> isUsable(url, listener))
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
                    } else if (isUsable(config.location, listener)) {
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

    /** An extension that names the folder in a listener keeps the last word on which sites are imported, and how. */
    private void readSites(Extension extension, SitesFolder folder) {
        if (view.scopeOf(extension).isEmpty()) {
            pageTemplates.push(path -> folder.pageTemplate(path.substring(0, path.indexOf('/'))));
        }
        List<String> order = view.extensions().stream().map(Extension::name).toList();
        int rank = order.indexOf(extension.name());
        int position = sources.size();
        while (position > 0 && order.indexOf(sources.get(position - 1).origin()) > rank) {
            position--;
        }
        // Stored imports know an extension's sources by their order, so its listeners' stay first.
        for (int i = position; i < sources.size(); i++) {
            position = sources.get(i).origin().equals(extension.name()) ? i + 1 : position;
        }
        for (ImportSource source : folder.sources()) {
            Extension withdrawer = withdrawnBy.get(source.site());
            if (listedInSitesFolder.getOrDefault(extension, Set.of()).contains(source.site())
                    || (withdrawer != null && order.indexOf(withdrawer.name()) >= rank)) {
                continue;
            }
            if (listedInSitesFolder.containsKey(extension)) {
                report.accept(
                        new Problem(
                                Problem.Severity.WARNING,
                                extension.name() + "/" + SitesFolder.IN_EXTENSION,
                                0,
                                "the site " + source.site()
                                        + " is not imported, because a NewPortalConfig names this folder and does not list it"));
            } else {
                sources.add(position++, source);
            }
        }
    }

    private void readSites(ServicePlugin<NewPortalConfigListener> listener, NewPortalConfig config, ImportMode usual) {
        DeclarationOrigin origin = listener.declaration().origin();
        SiteType type = SiteType.parse(config.ownerType).orElse(null);
        if (type == null) {
            report.accept(origin.error("ownerType must be portal, group or user, not \"" + config.ownerType
                    + "\"; its sites are not imported"));
            return;
        }
        List<SiteKey> sites = config.predefinedOwner.stream()
                .map(name -> new SiteKey(type, name))
                .toList();
        if (SITES_FOLDER.matcher(config.folder()).matches()) {
            listedInSitesFolder
                    .computeIfAbsent(listener.owner(), unused -> new HashSet<>())
                    .addAll(sites);
        }
        if (withdraws(listener)) {
            sources.removeIf(source -> sites.contains(source.site()));
            sites.forEach(site -> withdrawnBy.put(site, listener.owner()));
        } else if (!sites.isEmpty() && isUsable(config.folder(), listener)) {
            (config.importMode.isEmpty() ? Optional.of(usual) : mode(config.importMode, origin))
                    .ifPresent(mode -> sites.forEach(site -> sources.add(source(listener, config, site, mode))));
        }
    }

    private ImportSource source(
            ServicePlugin<NewPortalConfigListener> listener, NewPortalConfig config, SiteKey site, ImportMode mode) {
        Extension owner = listener.owner();
        String base = config.folder() + "/" + site.type().label() + "/";
        String url = base + site.name().replaceFirst("^/", "");
        DescriptorFolder files = urls.folder(url, owner);
        // With no template named, each file has its own, named after it.
        DescriptorFolder template = config.templateName.isEmpty()
                ? file -> urls.folder(base + "template/" + file.replace(".xml", ""), owner)
                        .find(file)
                : urls.folder(base + "template/" + config.templateName, owner)
                        .or(template(site.type(), config.templateName));
        var source = new ImportSource(
                owner.name(),
                ImportSource.Kind.of(owner),
                site,
                files,
                template,
                orNull(config.templateName),
                mode,
                listener.plugin()
                        .parameters()
                        .value("override")
                        .map(Boolean::parseBoolean)
                        .orElse(false),
                orNull(config.label),
                orNull(config.description));
        if (!files.hasSiteFiles(site.type())) {
            reportMissingFiles(listener, config, source, url);
        }
        return source;
    }

    /** With a template, a site needs no files; but a folder of nearly its name, which no one lists, shows a misspelling. */
    private void reportMissingFiles(
            ServicePlugin<?> listener, NewPortalConfig config, ImportSource source, String url) {
        SiteType type = source.site().type();
        boolean hasTemplate = source.template().hasSiteFiles(type);
        Optional<String> nearest = urls.nearest(url)
                .filter(other -> urls.folder(other, listener.owner()).hasSiteFiles(type))
                .filter(other -> config.predefinedOwner.stream()
                        .noneMatch(name -> !new SiteKey(type, name).equals(source.site())
                                && other.endsWith("/" + name.replaceFirst("^/", ""))));
        if (!hasTemplate && !config.templateName.isEmpty()) {
            report.accept(originOf(listener, "templateName", config.templateName)
                    .warning("there is no " + type.label() + " template \"" + config.templateName
                            + "\", so nothing is imported for " + source.site()
                            + NearestName.hint(
                                    NearestName.among(templateNames(type, config.folder()), config.templateName))));
        } else if (!hasTemplate || (nearest.isPresent() && config.templateName.isEmpty())) {
            DeclarationOrigin origin = nearest.isPresent() && !nearest.get().startsWith(config.folder())
                    ? originOf(listener, config.location.isEmpty() ? "templateLocation" : "location", config.folder())
                    : originOf(
                            listener,
                            "predefinedOwner",
                            config.predefinedOwner.stream()
                                    .filter(name -> new SiteKey(type, name).equals(source.site()))
                                    .findFirst()
                                    .orElseThrow());
            report.accept(origin.warning("the site " + source.site() + " has no files in " + url
                    + (hasTemplate ? ", so it is made from a template" : ", so nothing is imported for it")
                    + NearestName.hint(nearest)));
        }
        if (!hasTemplate) {
            withoutFiles.add(source);
        }
    }

    private List<String> templateNames(SiteType type, String location) {
        return Stream.concat(
                        urls.folderNames(location + "/" + type.label() + "/template"),
                        templates.keySet().stream()
                                .filter(key -> key.type() == type)
                                .map(key -> key.name().replaceFirst("^/", "")))
                .toList();
    }

    private static DeclarationOrigin originOf(ServicePlugin<?> listener, String field, String text) {
        return InitParameter.originOf(listener.declaration().parameters(), field, text)
                .orElse(listener.declaration().origin());
    }

    private Optional<ImportMode> mode(String text, DeclarationOrigin origin) {
        Optional<ImportMode> mode = ImportMode.parse(text);
        if (mode.isEmpty()) {
            report.accept(
                    origin.error("the import mode must be conserve, insert, merge or overwrite, not \"" + text + "\""));
        }
        return mode;
    }

    private boolean isUsable(String url, ServicePlugin<?> listener) {
        if (!DescriptorUrlResolver.isUsable(url)) {
            report.accept(listener.declaration()
                    .origin()
                    .error("the location \"" + url
                            + "\" must start with war:, jar:, classpath: or file:; nothing is read from it"));
        }
        return DescriptorUrlResolver.isUsable(url);
    }

    private static boolean withdraws(ServicePlugin<?> listener) {
        return listener.declaration().method().equals(PluginTargets.WITHDRAW_SITES);
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
