package io.lintel.model.descriptor;

import io.lintel.kernel.xml.XmlRaw;
import io.lintel.kernel.xml.XmlText;
import javax.xml.bind.annotation.XmlElement;
import org.jspecify.annotations.Nullable;

/** A container, one of Meeds' variants of it, or a {@code portal-layout}. */
final class ContainerXml extends ParentXml {
    @XmlElement
    @Nullable
    XmlText icon;

    /** Schema 1.1 has the size as elements. */
    @XmlElement
    @Nullable
    XmlText width;

    @XmlElement
    @Nullable
    XmlText height;

    @XmlElement(name = "css-style")
    @Nullable
    XmlRaw style;
}
