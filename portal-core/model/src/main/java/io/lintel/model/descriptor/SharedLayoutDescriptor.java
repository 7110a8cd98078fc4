package io.lintel.model.descriptor;

import io.lintel.kernel.problem.Problems;
import io.lintel.kernel.xml.XmlBinder;
import io.lintel.kernel.xml.XmlElement;
import io.lintel.model.layout.Container;
import io.lintel.model.layout.SiteBody;
import java.nio.file.Path;
import java.util.Optional;

/** A file whose root is a container: {@code sharedlayout.xml}, which wraps every site, or a container template. */
public final class SharedLayoutDescriptor {
    public static final String FILE = "sharedlayout.xml";
    public static final String ROOT = "container";
    private static final XmlBinder<ContainerXml> BINDER = new XmlBinder<>(ContainerXml.class);

    private SharedLayoutDescriptor() {}

    /** Empty if the file has errors. */
    public static Optional<Container> read(Path file, Problems problems) {
        return Reading.file(file, problems, SharedLayoutDescriptor::read);
    }

    public static Container read(XmlElement root, Reading reading) {
        Container layout = readContainer(root, reading);
        if (layout.flatten().noneMatch(SiteBody.class::isInstance)
                && !reading.problems().hasErrors()) {
            reading.problems().error(root.line(), "the shared layout needs a <site-body>, or no site would be shown");
        }
        return layout;
    }

    /** A container that need not hold a {@code site-body}. */
    public static Container readContainer(XmlElement root, Reading reading) {
        return new LayoutReader(reading, new PermissionReader(reading, null), LayoutReader.SITE_BODY)
                .root(reading.bind(BINDER, root, ROOT));
    }

    public static String write(Container container) {
        var out = new XmlOutput();
        new LayoutWriter(out).container(container);
        return out.toString();
    }
}
