package io.lintel.host.gatein;

import io.lintel.kernel.resource.ResourceView;
import io.lintel.kernel.resource.SiteScope;
import io.lintel.model.site.SiteKey;
import io.lintel.navigation.importer.ImportSource;
import java.util.ArrayList;
import java.util.List;

/** Gives each second portal container its main site, and makes its extensions' files refer to that one. */
final class ScopedImportSources {
    private final ResourceView view;
    private final DescriptorUrlResolver urls;

    ScopedImportSources(ResourceView view, DescriptorUrlResolver urls) {
        this.view = view;
        this.urls = urls;
    }

    /** As in GateIn, a second container's main site starts as the stock one. Its own files come after all others. */
    List<ImportSource> of(List<ImportSource> sources) {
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
}
