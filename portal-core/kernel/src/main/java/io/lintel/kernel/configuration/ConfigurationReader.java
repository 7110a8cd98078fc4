package io.lintel.kernel.configuration;

import io.lintel.kernel.configuration.ConfigurationXml.ComponentXml;
import io.lintel.kernel.configuration.ConfigurationXml.ExternalPluginsXml;
import io.lintel.kernel.configuration.ConfigurationXml.PluginXml;
import io.lintel.kernel.problem.Problems;
import io.lintel.kernel.xml.XmlBinder;
import io.lintel.kernel.xml.XmlElement;
import io.lintel.kernel.xml.XmlNode;
import io.lintel.kernel.xml.XmlText;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one {@code configuration.xml}. It follows no import and loads no class. */
public final class ConfigurationReader {
    public static final String ROOT = "configuration";

    private static final XmlBinder<ConfigurationXml> BINDER = new XmlBinder<>(ConfigurationXml.class);

    private final Problems problems;

    private ConfigurationReader(Problems problems) {
        this.problems = problems;
    }

    /** For checking a file away from its server: every profile counts, and properties take their defaults. */
    public static Configuration read(XmlElement root, Problems problems) {
        return new ConfigurationReader(problems).configuration(new Substitution(null, problems).apply(root));
    }

    public static Configuration read(XmlElement root, Environment environment, Problems problems) {
        return new ConfigurationReader(problems).configuration(new Substitution(environment, problems).apply(root));
    }

    private Configuration configuration(XmlElement root) {
        if (!root.name().equals(ROOT)) {
            problems.error(root.line(), "the root element must be <" + ROOT + ">, not <" + root.name() + ">");
            return new Configuration(List.of(), List.of(), List.of(), List.of());
        }
        ConfigurationXml xml = BINDER.bind(root, problems);
        Stream.concat(xml.containerLifecycles.stream(), xml.componentLifecycles.stream())
                .forEach(plugin -> problems.warning(
                        plugin.line(), "<" + plugin.source().name() + "> is not supported and is skipped"));
        return new Configuration(
                xml.components.stream().map(this::component).toList(),
                xml.externalPlugins.stream().flatMap(this::externalPlugins).toList(),
                xml.imports.stream().map(this::importOf).toList(),
                xml.removals.stream().map(XmlText::text).toList());
    }

    private Configuration.Import importOf(XmlText xml) {
        if (xml.text().isEmpty()) {
            problems.error(xml.line(), "<import> needs the URL of a file, such as war:/conf/acme/portal.xml");
        }
        return new Configuration.Import(xml.text(), origin(xml));
    }

    private Configuration.Component component(ComponentXml xml) {
        String type = XmlText.required(xml.type, "type", xml, problems);
        String key = XmlText.orElse(xml.key, type);
        if (XmlText.toBoolean(xml.multiInstance, false, problems)) {
            problems.warning(xml.line(), "<multi-instance> is not supported: there is one " + key);
        }
        return new Configuration.Component(
                key,
                type,
                parameters(xml.parameters),
                xml.plugins.stream().map(plugin -> plugin(key, plugin)).toList(),
                origin(xml));
    }

    private Stream<Configuration.Plugin> externalPlugins(ExternalPluginsXml xml) {
        String target = XmlText.required(xml.target, "target-component", xml, problems);
        return xml.plugins.stream().map(plugin -> plugin(target, plugin));
    }

    private Configuration.Plugin plugin(String target, PluginXml xml) {
        boolean priorityUnknown = Substitution.hasVariable(XmlText.orElse(xml.priority, ""));
        return new Configuration.Plugin(
                target,
                XmlText.orElse(xml.name, ""),
                XmlText.required(xml.method, "set-method", xml, problems),
                XmlText.required(xml.type, "type", xml, problems),
                XmlText.orElse(xml.description, ""),
                priorityUnknown ? 0 : XmlText.toInt(xml.priority, 0, problems),
                parameters(xml.parameters),
                origin(xml));
    }

    private List<Parameter> parameters(@Nullable ParametersXml xml) {
        return xml == null ? List.of() : xml.toParameters(problems);
    }

    private Origin origin(XmlNode node) {
        return new Origin(problems.file(), node.line());
    }
}
