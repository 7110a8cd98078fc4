package io.lintel.host.webxml;

import io.lintel.host.gatein.PortalWarDeclarations;
import io.lintel.kernel.classpath.ClassPathFile;
import io.lintel.kernel.problem.ProblemCollector;
import io.lintel.kernel.resource.ConfinedFiles;
import io.lintel.kernel.text.TextDecoding;
import io.lintel.kernel.xml.XmlElement;
import io.lintel.kernel.xml.XmlReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.owasp.encoder.Encode;

/** Reads an application's {@code web.xml}, and writes the one that Tomcat is given in its place. */
public final class WebXml {
    public static final String PATH = "WEB-INF/web.xml";

    private final StringBuilder text = new StringBuilder();
    private int line = 1;

    private WebXml() {}

    /**
     * Reports what would keep the application from starting.
     *
     * @param loader sees the application's classes
     * @return the file without its slips and without what is meant for other portals; empty if there is none to read
     */
    public static Optional<String> prepare(Path root, ClassLoader loader, ProblemCollector problems)
            throws IOException {
        StartupClassChecker.checkInitializers(loader, problems);
        Path file = ConfinedFiles.find(root, PATH).orElse(null);
        XmlElement written =
                file == null ? null : XmlReader.read(file, problems).orElse(null);
        if (file == null || written == null) {
            return Optional.empty();
        }
        var version = WebXmlVersion.of(TextDecoding.decode(ClassPathFile.read(file, null)), written);
        List<XmlElement> movedByLiferay = ConfinedFiles.find(root, "WEB-INF/liferay-web.xml")
                .flatMap(moved -> XmlReader.read(moved, problems))
                .map(XmlElement::children)
                .orElse(List.of());
        List<XmlElement> declarations = new WebXmlRepairs(version, problems)
                .apply(new ForeignDeclarations(loader, problems)
                        .removeFrom(PortalWarDeclarations.removeFrom(written.children()), movedByLiferay));
        StartupClassChecker.checkDeclared(declarations, root, loader, problems);
        var out = new WebXml();
        out.write(new XmlElement(
                written.name(), written.line(), written.attributes(), List.copyOf(declarations), written.namespaces()));
        return Optional.of(version.doctype() + out.text);
    }

    /** By which pages and other extensions may also name the application. */
    public static Optional<String> displayName(Path root) {
        return ConfinedFiles.find(root, PATH)
                .flatMap(file -> XmlReader.read(file, new ProblemCollector(PATH)))
                .flatMap(WebXml::displayName);
    }

    public static Optional<String> displayName(XmlElement webApp) {
        return Elements.named(webApp.children(), "display-name").findFirst().map(XmlElement::text);
    }

    /** Each element stays on its line where it can, so that Tomcat's own complaints point at the user's file. */
    private void write(XmlElement element) {
        for (; line < element.line(); line++) {
            text.append('\n');
        }
        text.append('<').append(element.name());
        element.attributes()
                .forEach((name, value) -> text.append(' ')
                        .append(name)
                        .append("=\"")
                        .append(Encode.forXmlAttribute(value))
                        .append('"'));
        text.append('>');
        if (element.children().isEmpty()) {
            text.append(Encode.forXmlContent(element.text()).replace("\n", "&#10;"));
        }
        element.children().forEach(this::write);
        text.append("</").append(element.name()).append('>');
    }
}
