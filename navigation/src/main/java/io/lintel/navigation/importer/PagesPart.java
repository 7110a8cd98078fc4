package io.lintel.navigation.importer;

import io.lintel.model.descriptor.LegacyPreferences;
import io.lintel.model.descriptor.PagesDescriptor;
import io.lintel.model.page.Page;
import io.lintel.model.page.PageKey;
import io.lintel.model.page.PageStore;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteType;
import io.lintel.model.store.Authorship;
import io.lintel.model.store.Change;
import io.lintel.model.store.Stored;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** {@code pages.xml}. Each page is an item, replaced whole. */
final class PagesPart implements Part<List<Page>> {
    private final PageStore store;

    PagesPart(PageStore store) {
        this.store = store;
    }

    @Override
    public String name() {
        return "pages";
    }

    @Override
    public String fileName(SiteType type) {
        return PagesDescriptor.FILE;
    }

    @Override
    public Optional<List<Page>> read(Contribution<List<Page>> contribution) {
        SiteKey site = contribution.source().site();
        Optional<LegacyPreferences> legacy = contribution.legacyPreferences();
        return contribution
                .read((root, reading) -> PagesDescriptor.read(root, site, reading), List.of())
                .flatMap(pages -> legacy.map(preferences -> {
                    Map<PageKey, Page> lastOfEachName = new LinkedHashMap<>();
                    pages.forEach(page ->
                            lastOfEachName.put(page.key(), page.withLayout(preferences.applyTo(page.layout()))));
                    return List.copyOf(lastOfEachName.values());
                }));
    }

    @Override
    public Draft<List<Page>> open(Change change, SiteKey site) {
        Map<PageKey, Edited<PageKey, Page>> pages = new LinkedHashMap<>();
        for (Stored<Page> stored : store.all(change, site)) {
            pages.put(stored.value().key(), new Edited<>(store, stored.value().key(), stored));
        }
        return new Draft<>() {
            @Override
            public void apply(List<Page> descriptor, Judge judge) {
                for (Page offered : descriptor) {
                    Edited<PageKey, Page> page =
                            pages.computeIfAbsent(offered.key(), key -> new Edited<>(store, key, null));
                    if (judge.accepts(item(offered.key()), offered, page.value())) {
                        page.set(offered, judge.authorship());
                    }
                }
            }

            @Override
            public void prune(Ledger ledger, Authorship by) {
                pages.forEach((key, page) -> {
                    Page current = page.value();
                    if (current != null && ledger.releases(item(key), current)) {
                        page.set(null, by);
                    }
                });
            }

            @Override
            public boolean save() {
                boolean changed = false;
                for (Edited<PageKey, Page> page : pages.values()) {
                    changed |= page.save(change);
                }
                return changed;
            }
        };
    }

    private static String item(PageKey key) {
        return "page " + key.name();
    }
}
