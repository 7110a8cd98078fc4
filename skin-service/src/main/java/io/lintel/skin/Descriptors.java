package io.lintel.skin;

import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.problem.Problems;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.Resource;
import io.lintel.kernel.resource.ResourceView;
import io.lintel.kernel.xml.XmlReader;
import io.lintel.skin.descriptor.Declarations;
import io.lintel.skin.descriptor.ResourcesDescriptor;
import io.lintel.skin.descriptor.ResourcesReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Finds and reads the {@code gatein-resources.xml} of each application. */
final class Descriptors {
    private Descriptors() {}

    /** @param lastGood stands in for a file that a redeploy has broken */
    static List<Declarations> read(ResourceView view, List<Declarations> lastGood, Consumer<Problem> report) {
        List<Declarations> declared = new ArrayList<>();
        for (Resource file : view.findAll(ResourcesDescriptor.PATH)) {
            Extension extension = file.extension();
            Optional<Declarations> earlier = lastGood.stream()
                    .filter(it -> it.extension().name().equals(extension.name()))
                    .findFirst();
            earlier.filter(it -> it.extension() == extension)
                    .map(Declarations::descriptor)
                    .or(() -> read(file, report))
                    .or(() -> earlier.map(Declarations::descriptor))
                    .ifPresent(descriptor -> declared.add(new Declarations(extension, descriptor)));
        }
        return declared;
    }

    private static Optional<ResourcesDescriptor> read(Resource file, Consumer<Problem> report) {
        var problems = new Problems(file.location());
        Optional<ResourcesDescriptor> descriptor =
                XmlReader.read(file.file(), problems).map(root -> ResourcesReader.read(root, problems));
        problems.list().forEach(report);
        return problems.hasErrors() ? Optional.empty() : descriptor;
    }
}
