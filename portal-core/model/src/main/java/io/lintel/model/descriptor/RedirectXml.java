package io.lintel.model.descriptor;

import io.lintel.kernel.xml.XmlNode;
import io.lintel.kernel.xml.XmlText;
import java.util.ArrayList;
import java.util.List;
import javax.xml.bind.annotation.XmlElement;
import javax.xml.bind.annotation.XmlElementWrapper;
import org.jspecify.annotations.Nullable;

/** A {@code portal-redirect}. */
final class RedirectXml extends XmlNode {
    @XmlElement(name = "redirect-site")
    @Nullable
    XmlText site;

    @XmlElement
    @Nullable
    XmlText name;

    @XmlElement
    @Nullable
    XmlText enabled;

    @XmlElementWrapper
    @XmlElement(name = "condition")
    List<ConditionXml> conditions = new ArrayList<>();

    @XmlElement(name = "node-mapping")
    @Nullable
    MappingXml mapping;

    static final class ConditionXml extends XmlNode {
        @XmlElement
        @Nullable
        XmlText name;

        @XmlElement(name = "user-agent")
        UserAgentXml userAgent = new UserAgentXml();

        @XmlElementWrapper(name = "device-properties")
        @XmlElement(name = "device-property")
        List<DevicePropertyXml> device = new ArrayList<>();
    }

    static final class UserAgentXml extends XmlNode {
        @XmlElement
        List<XmlText> contains = new ArrayList<>();

        @XmlElement(name = "does-not-contain")
        List<XmlText> doesNotContain = new ArrayList<>();
    }

    static final class DevicePropertyXml extends XmlNode {
        @XmlElement(name = "property-name")
        @Nullable
        XmlText name;

        @XmlElement(name = "greater-than")
        @Nullable
        XmlText greaterThan;

        @XmlElement(name = "less-than")
        @Nullable
        XmlText lessThan;

        @XmlElement(name = "equals")
        @Nullable
        XmlText equalTo;

        @XmlElement
        @Nullable
        XmlText matches;
    }

    static final class MappingXml extends XmlNode {
        @XmlElement(name = "use-node-name-matching")
        @Nullable
        XmlText byName;

        @XmlElement(name = "unresolved-nodes")
        @Nullable
        XmlText unresolved;

        @XmlElement(name = "node-map")
        List<NodeMapXml> nodes = new ArrayList<>();
    }

    static final class NodeMapXml extends XmlNode {
        @XmlElement(name = "origin-node")
        @Nullable
        XmlText from;

        @XmlElement(name = "redirect-node")
        @Nullable
        XmlText to;
    }
}
