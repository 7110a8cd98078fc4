package io.lintel.navigation.importer;

import io.lintel.kernel.problem.Problem;
import io.lintel.model.site.SiteKey;
import java.util.List;
import java.util.Set;

/**
 * @param problems all the errors of broken files, and the warnings and conflicts of the files applied just now
 * @param changed the sites of which anything was stored
 */
public record ImportReport(List<Problem> problems, Set<SiteKey> changed) {

    public ImportReport {
        problems = List.copyOf(problems);
        changed = Set.copyOf(changed);
    }
}
