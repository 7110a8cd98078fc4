package io.lintel.server.deploy;

import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.problem.ProblemCollector;
import io.lintel.kernel.resource.ResourceView;
import io.lintel.model.descriptor.SharedLayoutDescriptor;
import io.lintel.model.layout.Container;
import io.lintel.navigation.importer.DescriptorFile;
import io.lintel.navigation.importer.SitesFolder;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the shared layout. While the file that decides is broken, the last good layout stays. */
final class SharedLayoutFinder {
    private final SitesFolder sites;
    private @Nullable Container lastGood;

    private final Consumer<Problem> report;

    SharedLayoutFinder(SitesFolder sites, Consumer<Problem> report) {
        this.report = report;
        this.sites = sites;
    }

    @Nullable
    Container find(ResourceView view) {
        List<DescriptorFile> bestFirst = SitesFolder.sharedLayouts(view, sites);
        if (bestFirst.isEmpty()) {
            lastGood = null;
        }
        for (DescriptorFile file : bestFirst) {
            var problems = new ProblemCollector(file.displayName());
            lastGood = SharedLayoutDescriptor.read(file.path(), problems).orElse(lastGood);
            problems.list().forEach(report);
            if (lastGood != null) {
                break;
            }
        }
        return lastGood;
    }
}
