package io.lintel.navigation.importer;

import io.lintel.model.descriptor.LegacyPreferences;
import io.lintel.model.descriptor.SiteDescriptor;
import io.lintel.model.site.Site;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteStore;
import io.lintel.model.site.SiteType;
import io.lintel.model.store.Authorship;
import io.lintel.model.store.Change;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** {@code portal.xml}, {@code group.xml} or {@code user.xml}. A site is replaced whole: layouts are never combined. */
final class SitePart implements Part<Site> {
    private static final String ITEM = "site";

    private final SiteStore sites;

    SitePart(SiteStore sites) {
        this.sites = sites;
    }

    @Override
    public String name() {
        return ITEM;
    }

    @Override
    public String fileName(SiteType type) {
        return type.siteFile();
    }

    @Override
    public Optional<Site> read(Contribution<Site> contribution) {
        ImportSource source = contribution.source();
        Optional<LegacyPreferences> legacy = contribution.legacyPreferences();
        return contribution
                .read((root, reading) -> SiteDescriptor.read(root, source.site(), reading), Site.blank(source.site()))
                .flatMap(site -> legacy.map(preferences -> site.withLayout(preferences.applyTo(site.layout()))))
                .map(site -> described(site, source));
    }

    private static Site described(Site site, ImportSource source) {
        Map<String, String> properties = new HashMap<>(site.properties());
        Optional.ofNullable(source.templateName()).ifPresent(name -> properties.put("template", name));
        return site.withDetails(
                Objects.requireNonNullElse(source.label(), site.label()),
                Objects.requireNonNullElse(source.description(), site.description()),
                properties);
    }

    @Override
    public Draft<Site> open(Change change, SiteKey key) {
        var site = new Edited<>(sites, key, sites.current(change, key).orElse(null));
        return new Draft<>() {
            @Override
            public void apply(Site descriptor, Judge judge) {
                if (judge.accepts(ITEM, descriptor, site.value())) {
                    site.set(descriptor, judge.authorship());
                }
            }

            @Override
            public void prune(Ledger ledger, Authorship by) {
                // An import never deletes a site.
            }

            @Override
            public boolean save() {
                return site.save(change);
            }
        };
    }
}
