package io.lintel.model.descriptor;

import io.lintel.kernel.xml.XmlNode;
import io.lintel.kernel.xml.XmlText;
import java.util.ArrayList;
import java.util.List;
import javax.xml.bind.annotation.XmlElement;
import javax.xml.bind.annotation.XmlElementWrapper;
import org.jspecify.annotations.Nullable;

/** A {@code portal-config}. Its name comes from where the file is, whatever the file says. */
final class SiteXml extends XmlNode {
    @XmlElement(name = "portal-name")
    @Nullable
    XmlText name;

    @XmlElement
    @Nullable
    XmlText label;

    @XmlElement
    @Nullable
    XmlText description;

    @XmlElement
    @Nullable
    XmlText displayed;

    @XmlElement(name = "display-order")
    @Nullable
    XmlText displayOrder;

    @XmlElement
    @Nullable
    XmlText locale;

    @XmlElement(name = "access-permissions")
    @Nullable
    XmlText access;

    @XmlElement(name = "edit-permission")
    @Nullable
    XmlText edit;

    @XmlElement
    @Nullable
    XmlText skin;

    @XmlElement
    @Nullable
    PropertiesXml properties;

    @XmlElementWrapper(name = "portal-redirects")
    @XmlElement(name = "portal-redirect")
    List<RedirectXml> redirects = new ArrayList<>();

    @XmlElement(name = "portal-layout")
    @Nullable
    ContainerXml layout;
}
