package io.lintel.host.gatein;

import static io.lintel.host.gatein.SiteListenerDeclarations.isUsable;
import static io.lintel.host.gatein.SiteListenerDeclarations.withdraws;

import io.lintel.host.component.PluginTargets;
import io.lintel.kernel.component.ServiceConfiguration;
import io.lintel.kernel.component.ServicePlugin;
import io.lintel.kernel.configuration.DeclarationOrigin;
import io.lintel.kernel.problem.NearestName;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ResourceView;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteType;
import io.lintel.navigation.importer.ImportMode;
import io.lintel.navigation.importer.ImportSource;
import io.lintel.navigation.importer.SitesFolder;
import io.lintel.web.deployment.SiteTemplateCatalog;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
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
import org.exoplatform.portal.config.NewPortalConfig;
import org.exoplatform.portal.config.NewPortalConfigListener;

/**
 * What the extensions of one assembly declare, in {@code NewPortalConfigListener}s and in their {@code WEB-INF/sites/}:
 * sites to import, templates and the default site.
 */
public final class DeclaredSites {
    private static final Pattern SITES_FOLDER = Pattern.compile("war:/*sites/*");

    private final DescriptorUrlResolver urls;
    private final ResourceView view;
    private final Consumer<Problem> report;
    private final DeclaredTemplates templates;
    private final ListedSiteReader listedSites;

    private final List<ImportSource> sources = new ArrayList<>();
    private final Deque<Map.Entry<String, DeclarationOrigin>> defaultSites = new ArrayDeque<>();

    private final Map<SiteKey, Extension> withdrawnBy = new HashMap<>();
    private final Map<Extension, Set<SiteKey>> listedInSitesFolder = new HashMap<>();

    /** @param copies a folder for the descriptors that have to be taken out of jars */
    public DeclaredSites(ServiceConfiguration assembly, Path copies, Consumer<Problem> report) {
        this.urls = new DescriptorUrlResolver(assembly.view(), copies);
        this.view = assembly.view();
        this.report = report;
        List<ServicePlugin<NewPortalConfigListener>> listeners = assembly.plugins(NewPortalConfigListener.class);

        Map<Extension, SitesFolder> folders = new LinkedHashMap<>();
        view.extensions()
                .forEach(extension -> SitesFolder.of(extension).ifPresent(folder -> folders.put(extension, folder)));
        this.templates = new DeclaredTemplates(view, urls, listeners, folders, report);
        this.listedSites = new ListedSiteReader(urls, templates, report);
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
                readDefaultSite(listener);
            }
        }
        folders.forEach(this::readSites);
        // An import never deletes a site, so one that a misspelling made would stay.
        Set<SiteKey> withFiles = sources.stream()
                .filter(source -> !listedSites.foundNothingFor(source))
                .map(ImportSource::site)
                .collect(Collectors.toSet());
        sources.removeIf(source -> !withFiles.contains(source.site()));
    }

    /** In the order in which they are imported. */
    public List<ImportSource> sources() {
        return new ScopedImportSources(view, urls).of(sources);
    }

    /** @param home its templates override the extensions' */
    public SiteTemplateCatalog templateCatalog(SitesFolder home) {
        return templates.catalog(home);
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

    private void readDefaultSite(ServicePlugin<NewPortalConfigListener> listener) {
        listener.plugin()
                .parameters()
                .value("default.portal")
                .ifPresent(name ->
                        defaultSites.push(Map.entry(name, listener.declaration().origin())));
    }

    /** An extension that names the folder in a listener keeps the last word on which sites are imported, and how. */
    private void readSites(Extension extension, SitesFolder folder) {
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
        } else if (!sites.isEmpty() && isUsable(config.folder(), listener, report)) {
            (config.importMode.isEmpty() ? Optional.of(usual) : mode(config.importMode, origin))
                    .ifPresent(mode ->
                            sites.forEach(site -> sources.add(listedSites.source(listener, config, site, mode))));
        }
    }

    private Optional<ImportMode> mode(String text, DeclarationOrigin origin) {
        Optional<ImportMode> mode = ImportMode.parse(text);
        if (mode.isEmpty()) {
            report.accept(
                    origin.error("the import mode must be conserve, insert, merge or overwrite, not \"" + text + "\""));
        }
        return mode;
    }
}
