package io.lintel.navigation.importer;

import io.lintel.kernel.problem.Problem;
import io.lintel.model.store.Authorship;
import io.lintel.model.store.Change;
import io.lintel.model.store.Revisions;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Makes one site from a template, all or nothing. It keeps no ledger, so later imports see the result as an edit. */
final class SiteCreation {
    private final ImportSource source;
    private final Authorship by;
    private final Set<Problem> problems;

    private interface Step {
        /** False if nothing needed storing. */
        boolean store(Change change);
    }

    SiteCreation(ImportSource source, Authorship by, Set<Problem> problems) {
        this.source = source;
        this.by = by;
        this.problems = problems;
    }

    /** @param parts the site's own part first */
    boolean run(Revisions revisions, List<Part<?>> parts) {
        if (parts.stream().noneMatch(this::hasFile)) {
            return refuse("there is no such site template");
        }
        List<Step> steps = parts.stream()
                .filter(part -> part instanceof SitePart || hasFile(part))
                .flatMap(part -> step(part).stream())
                .toList();
        if (problems.stream().anyMatch(Problem::isError)) {
            return false;
        }
        return revisions.commitOnLatest(by, change -> {
            if (!steps.get(0).store(change)) {
                return refuse("the site " + source.site() + " exists already");
            }
            steps.stream().skip(1).forEach(step -> step.store(change));
            return true;
        });
    }

    private boolean hasFile(Part<?> part) {
        return source.template().find(part.fileName(source.site().type())).isPresent();
    }

    private <T> Optional<Step> step(Part<T> part) {
        var contribution = new Contribution<>(part, source, source.origin(), problems);
        return contribution.descriptor().map(descriptor -> change -> {
            Part.Draft<T> draft = part.open(change, source.site());
            draft.apply(descriptor, new Judge(Ledger.empty(), contribution, by, List.of(contribution.id()), false));
            return draft.save();
        });
    }

    private boolean refuse(String cause) {
        problems.add(new Problem(Problem.Severity.ERROR, source.origin(), 0, cause));
        return false;
    }
}
