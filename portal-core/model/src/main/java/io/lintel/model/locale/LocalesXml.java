package io.lintel.model.locale;

import io.lintel.kernel.xml.XmlNode;
import io.lintel.kernel.xml.XmlText;
import java.util.ArrayList;
import java.util.List;
import javax.xml.bind.annotation.XmlElement;
import org.jspecify.annotations.Nullable;

/** The grammar of {@code locales-config.xml}. */
final class LocalesXml extends XmlNode {
    @XmlElement(name = "locale-config")
    List<LocaleXml> locales = new ArrayList<>();

    /** The encodings are accepted and have no effect: pages and forms are always UTF-8. */
    static final class LocaleXml extends XmlNode {
        @XmlElement
        @Nullable
        XmlText locale;

        @XmlElement(name = "output-encoding")
        @Nullable
        XmlText outputEncoding;

        @XmlElement(name = "input-encoding")
        @Nullable
        XmlText inputEncoding;

        @XmlElement
        @Nullable
        XmlText description;

        @XmlElement
        @Nullable
        XmlText orientation;
    }
}
