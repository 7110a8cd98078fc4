package io.lintel.navigation.importer;

import io.lintel.kernel.problem.Problem;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteType;
import io.lintel.model.store.Authorship;
import io.lintel.model.store.Change;
import io.lintel.navigation.importer.ImportSource.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The import of one part of one site: which sources count, which of them have changed, and their application. */
final class PartImport<T> {
    /** The source that stands in while no other has a site file. */
    private static final String FALLBACK = "(default)";

    private final Part<T> part;
    private final SiteKey site;
    private final String leadingOrigin;
    private final Ledger.Summary summary;
    private final List<Contribution<T>> active = new ArrayList<>();
    private final Set<String> withdrawn = new HashSet<>();

    private PartImport(Part<T> part, ImportSource leading, Ledger.Summary summary) {
        this.part = part;
        this.site = leading.site();
        this.leadingOrigin = leading.origin();
        this.summary = summary;
    }

    /**
     * Empty when there is nothing to do.
     *
     * @param sources those of one site: the home's, the bundled ones, then the others
     */
    static <T> Optional<PartImport<T>> plan(
            Part<T> part,
            List<ImportSource> sources,
            SiteTemplates templates,
            Ledger.Summary summary,
            Set<Problem> problems) {
        var plan = new PartImport<>(part, sources.get(0), summary);
        plan.collect(sources, problems);
        plan.chooseBetweenHomeAndBundled(sources);
        if (part instanceof SitePart) {
            plan.addFallback(templates, problems);
        }
        // Counted, not searched, so that every changed file is read and reports its problems.
        long changed = plan.active.stream().filter(plan::isDue).count();
        return changed > 0 || !plan.withdrawn.isEmpty() ? Optional.of(plan) : Optional.empty();
    }

    /** @return whether anything was stored */
    boolean run(Change change, LedgerRows rows) {
        var key = new LedgerRows.Key(site, part.name());
        Ledger ledger = rows.load(change, key);
        withdrawn.forEach(ledger::withdraw);
        Part.Draft<T> draft = part.open(change, site);
        List<String> order = active.stream().map(Contribution::id).toList();
        for (Contribution<T> contribution : active) {
            boolean due = isDue(contribution);
            if (due || (!hasChanged(contribution) && ledger.declaresAbandonedItem(contribution.id()))) {
                contribution.descriptor().ifPresent(descriptor -> {
                    var judge = new Judge(
                            ledger,
                            contribution,
                            Authorship.imported(contribution.source().origin()),
                            order,
                            !due);
                    draft.apply(descriptor, judge);
                    judge.finish();
                });
            }
        }
        draft.prune(ledger, Authorship.imported(leadingOrigin));
        rows.save(change, key, ledger);
        return draft.save();
    }

    private void collect(List<ImportSource> sources, Set<Problem> problems) {
        Map<String, Integer> seen = new HashMap<>();
        for (ImportSource source : sources) {
            // One extension may name a site twice, with two locations.
            String id = source.origin() + "#" + seen.merge(source.origin(), 1, Integer::sum);
            var contribution = new Contribution<>(part, source, id, problems);
            // A folder in the home without pages or nodes says that there are none; a site cannot do without a layout.
            if (contribution.hasFile() || (source.kind() == Kind.HOME && !(part instanceof SitePart))) {
                active.add(contribution);
            }
        }
    }

    private void chooseBetweenHomeAndBundled(List<ImportSource> sources) {
        boolean homeInEffect = active.stream()
                .anyMatch(home -> home.is(Kind.HOME)
                        && (summary.applied().containsKey(home.id())
                                || home.descriptor().isPresent()));
        boolean bundledCanReturn = part instanceof SitePart
                ? active.stream().anyMatch(contribution -> contribution.is(Kind.BUNDLED))
                : sources.stream().anyMatch(source -> source.kind() == Kind.BUNDLED);
        if (homeInEffect) {
            active.removeIf(contribution -> contribution.is(Kind.BUNDLED));
            withdrawn.addAll(summary.sourcesOf(Kind.BUNDLED));
        } else if (bundledCanReturn) {
            withdrawn.addAll(summary.sourcesOf(Kind.HOME));
        }
    }

    /** A site whose only site file is broken gets no fallback, which could show it to more people than was meant. */
    private void addFallback(SiteTemplates templates, Set<Problem> problems) {
        if (active.isEmpty()) {
            SiteType type = site.type();
            var source = ImportSource.of(
                            leadingOrigin, Kind.BUNDLED, site, DescriptorFolder.EMPTY, ImportMode.INSERT, false)
                    .withTemplate(
                            type == SiteType.PORTAL ? DescriptorFolder.EMPTY : templates.find(type, type.label()),
                            null);
            active.add(new Contribution<>(part, source, FALLBACK, problems));
        } else if (summary.applied().containsKey(FALLBACK)) {
            withdrawn.add(FALLBACK);
        }
    }

    private boolean hasChanged(Contribution<T> contribution) {
        Ledger.Applied applied = summary.applied().get(contribution.id());
        return applied == null || !applied.fingerprint().equals(contribution.fingerprint());
    }

    private boolean isDue(Contribution<T> contribution) {
        return hasChanged(contribution) && contribution.descriptor().isPresent();
    }
}
