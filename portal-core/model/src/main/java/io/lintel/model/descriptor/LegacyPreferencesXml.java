package io.lintel.model.descriptor;

import io.lintel.kernel.xml.XmlBinder;
import io.lintel.kernel.xml.XmlNode;
import io.lintel.kernel.xml.XmlText;
import java.util.ArrayList;
import java.util.List;
import javax.xml.bind.annotation.XmlElement;
import org.jspecify.annotations.Nullable;

/** A {@code portlet-preferences-set}. */
final class LegacyPreferencesXml extends XmlNode {
    static final XmlBinder<LegacyPreferencesXml> BINDER = new XmlBinder<>(LegacyPreferencesXml.class);

    @XmlElement(name = "portlet-preferences")
    List<WindowEntry> windows = new ArrayList<>();

    static final class WindowEntry extends XmlNode {
        @XmlElement(name = "owner-type")
        @Nullable
        XmlText ownerType;

        @XmlElement(name = "owner-id")
        @Nullable
        XmlText ownerId;

        @XmlElement(name = "window-id")
        @Nullable
        XmlText id;

        @XmlElement(name = "preference")
        List<PreferenceXml> preferences = new ArrayList<>();
    }
}
