package io.lintel.server.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.text.StringEscapeUtils;

/** The {@code pom.xml} of a project that builds and tests against an installed Lintel. */
public final class ProjectPom {
    private ProjectPom() {}

    /** @param folder where Lintel is installed, with forward slashes */
    public static String text(String name, String folder, String version) throws IOException {
        try (InputStream template = requireNonNull(ProjectPom.class.getResourceAsStream("project-pom.xml"))) {
            return new String(template.readAllBytes(), UTF_8)
                    .replace("__name__", name)
                    .replace("__version__", version)
                    .replace("__folder__", StringEscapeUtils.escapeXml10(folder));
        }
    }
}
