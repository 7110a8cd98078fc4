package io.lintel.navigation.descriptor;

import io.lintel.kernel.xml.XmlNode;
import io.lintel.kernel.xml.XmlText;
import io.lintel.model.descriptor.PropertiesXml;
import java.util.ArrayList;
import java.util.List;
import javax.xml.bind.annotation.XmlElement;
import org.jspecify.annotations.Nullable;

/** A {@code node-navigation}. Its owner comes from where the file is, whatever the file says. */
final class NavigationXml extends XmlNode {
    @XmlElement(name = "owner-type")
    @Nullable
    XmlText ownerType;

    @XmlElement(name = "owner-id")
    @Nullable
    XmlText ownerId;

    @XmlElement
    @Nullable
    XmlText priority;

    @XmlElement(name = "page-nodes")
    List<FragmentXml> fragments = new ArrayList<>();

    static final class FragmentXml extends XmlNode {
        @XmlElement(name = "parent-uri")
        @Nullable
        XmlText parent;

        @XmlElement(name = "node")
        List<NodeXml> nodes = new ArrayList<>();
    }

    static final class NodeXml extends XmlNode {
        /** Has no effect: a node's path is the chain of names. */
        @XmlElement
        @Nullable
        XmlText uri;

        @XmlElement
        @Nullable
        XmlText name;

        @XmlElement(name = "label")
        List<XmlText> labels = new ArrayList<>();

        @XmlElement
        @Nullable
        XmlText icon;

        @XmlElement(name = "start-publication-date")
        @Nullable
        XmlText start;

        @XmlElement(name = "end-publication-date")
        @Nullable
        XmlText end;

        @XmlElement
        @Nullable
        XmlText visibility;

        @XmlElement(name = "page-reference")
        @Nullable
        XmlText page;

        @XmlElement
        @Nullable
        PropertiesXml properties;

        @XmlElement(name = "node")
        List<NodeXml> children = new ArrayList<>();
    }
}
