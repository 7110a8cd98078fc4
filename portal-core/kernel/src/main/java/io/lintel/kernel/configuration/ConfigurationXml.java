package io.lintel.kernel.configuration;

import io.lintel.kernel.xml.XmlNode;
import io.lintel.kernel.xml.XmlRaw;
import io.lintel.kernel.xml.XmlText;
import java.util.ArrayList;
import java.util.List;
import javax.xml.bind.annotation.XmlElement;
import javax.xml.bind.annotation.XmlElementWrapper;
import org.jspecify.annotations.Nullable;

/** The grammar of {@code configuration.xml}. */
final class ConfigurationXml extends XmlNode {
    @XmlElement(name = "container-lifecycle-plugin")
    List<XmlRaw> containerLifecycles = new ArrayList<>();

    @XmlElement(name = "component-lifecycle-plugin")
    List<XmlRaw> componentLifecycles = new ArrayList<>();

    @XmlElement(name = "component")
    List<ComponentXml> components = new ArrayList<>();

    @XmlElement(name = "external-component-plugins")
    List<ExternalPluginsXml> externalPlugins = new ArrayList<>();

    @XmlElement(name = "import")
    List<XmlText> imports = new ArrayList<>();

    @XmlElement(name = "remove-configuration")
    List<XmlText> removals = new ArrayList<>();

    static final class ComponentXml extends XmlNode {
        @XmlElement
        @Nullable
        XmlText key;

        @XmlElement(name = "jmx-name")
        @Nullable
        XmlText jmxName;

        @XmlElement
        @Nullable
        XmlText type;

        @XmlElement
        @Nullable
        XmlText description;

        @XmlElement(name = "show-deploy-info")
        @Nullable
        XmlText showDeployInfo;

        @XmlElement(name = "multi-instance")
        @Nullable
        XmlText multiInstance;

        @XmlElementWrapper(name = "component-plugins")
        @XmlElement(name = "component-plugin")
        List<PluginXml> plugins = new ArrayList<>();

        @XmlElement(name = "init-params")
        @Nullable
        ParametersXml parameters;
    }

    static final class ExternalPluginsXml extends XmlNode {
        @XmlElement(name = "target-component")
        @Nullable
        XmlText target;

        @XmlElement(name = "component-plugin")
        List<PluginXml> plugins = new ArrayList<>();
    }

    static final class PluginXml extends XmlNode {
        @XmlElement
        @Nullable
        XmlText name;

        @XmlElement(name = "set-method")
        @Nullable
        XmlText method;

        @XmlElement
        @Nullable
        XmlText type;

        @XmlElement
        @Nullable
        XmlText description;

        @XmlElement
        @Nullable
        XmlText priority;

        @XmlElement(name = "init-params")
        @Nullable
        ParametersXml parameters;
    }
}
