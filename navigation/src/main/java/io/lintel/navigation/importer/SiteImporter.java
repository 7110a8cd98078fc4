package io.lintel.navigation.importer;

import io.lintel.kernel.problem.Problem;
import io.lintel.model.page.PageStore;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteStore;
import io.lintel.navigation.tree.NavigationStore;
import io.lintel.store.Authorship;
import io.lintel.store.RevisionStore;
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

/**
 * Imports site descriptors into the store. The rules are in {@code docs/reference/import-modes.md}. Thread-safe.
 *
 * <p>A site has three {@link DescriptorPart}s: its site file, its pages and its navigation. For each part, {@link
 * PartImport} finds the sources whose files have changed and applies them to a working copy. For each item in a file,
 * {@link ImportPolicy} makes an {@link ImportDecision}, using the {@link ImportState} that earlier imports left.
 */
public final class SiteImporter {
    private final RevisionStore revisions;
    private final ImportStateRows stateRows;
    private final List<DescriptorPart<?>> parts;

    public SiteImporter(RevisionStore revisions, SiteStore sites, PageStore pages, NavigationStore navigations) {
        this.revisions = revisions;
        this.stateRows = new ImportStateRows(revisions.database());
        this.parts = List.of(new SitePart(sites), new PagesPart(pages), new NavigationPart(navigations));
    }

    /**
     * Brings the store up to date with all the sources there are, one transaction for each site. When no file has
     * changed, this hashes the files and runs one query.
     *
     * @param sources extensions in their order, lowest precedence first
     */
    public synchronized ImportReport apply(List<ImportSource> sources, SiteTemplates templates) {
        Map<ImportStateRows.Key, ImportState.Summary> summaries = stateRows.summaries();
        Set<Problem> problems = new LinkedHashSet<>();
        Set<SiteKey> changed = new HashSet<>();
        Map<SiteKey, List<ImportSource>> bySite = sources.stream()
                .sorted(Comparator.comparing(ImportSource::kind))
                .collect(Collectors.groupingBy(ImportSource::site, LinkedHashMap::new, Collectors.toList()));
        bySite.forEach((site, siteSources) -> {
            if (hasValidName(site, siteSources.get(0).origin(), problems)) {
                List<PartImport<?>> partImports = new ArrayList<>();
                for (DescriptorPart<?> part : parts) {
                    ImportState.Summary summary = summaries.getOrDefault(
                            new ImportStateRows.Key(site, part.name()), ImportState.Summary.EMPTY);
                    PartImport.plan(part, siteSources, templates, summary, problems)
                            .ifPresent(partImports::add);
                }
                if (!partImports.isEmpty()
                        && importInOneTransaction(
                                partImports, siteSources.get(0).origin())) {
                    changed.add(site);
                }
            }
        });
        return new ImportReport(List.copyOf(problems), changed);
    }

    private boolean importInOneTransaction(List<PartImport<?>> partImports, String origin) {
        return revisions.commitOnLatest(Authorship.imported(origin), transaction -> {
            boolean changed = false;
            for (PartImport<?> part : partImports) {
                changed |= part.run(transaction, stateRows);
            }
            return changed;
        });
    }

    private static boolean hasValidName(SiteKey site, String origin, Set<Problem> problems) {
        Optional<String> nameError = site.nameError();
        nameError.ifPresent(cause -> problems.add(new Problem(
                Problem.Severity.ERROR, origin, 0, "there can be no site \"" + site.name() + "\": " + cause)));
        return nameError.isEmpty();
    }
}
