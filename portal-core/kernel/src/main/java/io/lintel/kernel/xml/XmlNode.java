package io.lintel.kernel.xml;

import static java.util.Objects.requireNonNull;

import javax.xml.bind.annotation.XmlTransient;
import org.jspecify.annotations.Nullable;

/** Base of every JAXB class of a descriptor. It remembers the element that it was bound from, and so its line. */
@XmlTransient
public abstract class XmlNode {
    private @Nullable XmlElement source;

    public final XmlElement source() {
        return requireNonNull(source, "not bound by XmlBinder");
    }

    public final int line() {
        return source().line();
    }

    /** The attribute with this local name; null when it is absent or blank. */
    public final @Nullable String attribute(String name) {
        String value = source().attributes().get(name);
        return value == null || value.isEmpty() ? null : value;
    }

    final void boundFrom(XmlElement element) {
        source = element;
    }
}
