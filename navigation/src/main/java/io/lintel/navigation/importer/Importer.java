package io.lintel.navigation.importer;

import io.lintel.kernel.problem.Problem;
import io.lintel.model.page.PageStore;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteStore;
import io.lintel.model.store.Authorship;
import io.lintel.model.store.Revisions;
import io.lintel.navigation.tree.NavigationStore;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Applies descriptors to the store. The rules are in {@code docs/sites.md}. Thread-safe. */
public final class Importer {
    private final Revisions revisions;
    private final LedgerRows ledgers;
    private final List<Part<?>> parts;

    public Importer(Revisions revisions, SiteStore sites, PageStore pages, NavigationStore navigations) {
        this.revisions = revisions;
        this.ledgers = new LedgerRows(revisions.database());
        this.parts = List.of(new SitePart(sites), new PagesPart(pages), new NavigationPart(navigations));
    }

    /**
     * Brings the store up to date with all the sources there are, one transaction for each site. When no file has
     * changed, this hashes the files and runs one query.
     *
     * @param sources extensions in their order, lowest precedence first
     */
    public synchronized ImportReport apply(List<ImportSource> sources, SiteTemplates templates) {
        Map<LedgerRows.Key, Ledger.Summary> summaries = ledgers.summaries();
        Set<Problem> problems = new LinkedHashSet<>();
        Set<SiteKey> changed = new HashSet<>();
        Map<SiteKey, List<ImportSource>> bySite = sources.stream()
                .sorted(Comparator.comparing(ImportSource::kind))
                .collect(Collectors.groupingBy(ImportSource::site, LinkedHashMap::new, Collectors.toList()));
        bySite.forEach((site, ofSite) -> {
            if (isValid(site, ofSite.get(0).origin(), problems)) {
                List<PartImport<?>> pending = new ArrayList<>();
                for (Part<?> part : parts) {
                    Ledger.Summary summary =
                            summaries.getOrDefault(new LedgerRows.Key(site, part.name()), Ledger.Summary.EMPTY);
                    PartImport.plan(part, ofSite, templates, summary, problems).ifPresent(pending::add);
                }
                if (!pending.isEmpty() && run(pending, ofSite.get(0).origin())) {
                    changed.add(site);
                }
            }
        });
        return new ImportReport(List.copyOf(problems), changed);
    }

    private boolean run(List<PartImport<?>> pending, String origin) {
        return revisions.commitOnLatest(Authorship.imported(origin), change -> {
            boolean changed = false;
            for (PartImport<?> part : pending) {
                changed |= part.run(change, ledgers);
            }
            return changed;
        });
    }

    private static boolean isValid(SiteKey site, String origin, Set<Problem> problems) {
        Optional<String> defect = site.defect();
        defect.ifPresent(cause -> problems.add(new Problem(
                Problem.Severity.ERROR, origin, 0, "there can be no site \"" + site.name() + "\": " + cause)));
        return defect.isEmpty();
    }
}
