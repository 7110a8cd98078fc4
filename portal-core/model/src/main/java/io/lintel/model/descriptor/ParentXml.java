package io.lintel.model.descriptor;

import io.lintel.kernel.xml.XmlNode;
import io.lintel.kernel.xml.XmlText;
import java.util.ArrayList;
import java.util.List;
import javax.xml.bind.annotation.XmlElement;
import javax.xml.bind.annotation.XmlElements;
import org.jspecify.annotations.Nullable;

/** An element that holds layout items: a {@code portal-layout}, page or container. */
abstract class ParentXml extends XmlNode {
    @XmlElement(name = "access-permissions")
    @Nullable
    XmlText access;

    @XmlElement(name = "move-apps-permissions")
    @Nullable
    XmlText moveWindows;

    @XmlElement(name = "move-containers-permissions")
    @Nullable
    XmlText moveContainers;

    @XmlElement
    @Nullable
    XmlText name;

    @XmlElement
    @Nullable
    XmlText title;

    @XmlElement
    @Nullable
    XmlText description;

    @XmlElement(name = "factory-id")
    @Nullable
    XmlText factoryId;

    @XmlElements({
        @XmlElement(name = "container", type = ContainerXml.class),
        @XmlElement(name = "section-columns", type = ContainerXml.class),
        @XmlElement(name = "section-grid", type = ContainerXml.class),
        @XmlElement(name = "column", type = ContainerXml.class),
        @XmlElement(name = "cell", type = ContainerXml.class),
        @XmlElement(name = "portlet-application", type = WindowXml.class),
        @XmlElement(name = "gadget-application", type = WindowXml.class),
        @XmlElement(name = "application", type = WindowXml.class),
        @XmlElement(name = "page-body", type = XmlText.class),
        @XmlElement(name = "site-body", type = XmlText.class)
    })
    List<XmlNode> children = new ArrayList<>();
}
