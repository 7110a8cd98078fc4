package io.lintel.model.descriptor;

import io.lintel.kernel.xml.XmlNode;
import io.lintel.kernel.xml.XmlRaw;
import io.lintel.kernel.xml.XmlText;
import java.util.ArrayList;
import java.util.List;
import javax.xml.bind.annotation.XmlElement;
import javax.xml.bind.annotation.XmlElementWrapper;
import org.jspecify.annotations.Nullable;

/** A {@code portlet-application}, a {@code gadget-application} or GateIn 3.1's {@code application}. */
final class WindowXml extends XmlNode {
    @XmlElement
    @Nullable
    PortletXml portlet;

    @XmlElement
    @Nullable
    GadgetXml gadget;

    @XmlElement
    @Nullable
    XmlText wsrp;

    @XmlElement(name = "instance-id")
    @Nullable
    XmlText instanceId;

    /** Has no effect. */
    @XmlElement(name = "application-type")
    @Nullable
    XmlText applicationType;

    @XmlElement
    @Nullable
    XmlText theme;

    @XmlElement
    @Nullable
    XmlText title;

    @XmlElement(name = "access-permissions")
    @Nullable
    XmlText access;

    @XmlElement(name = "show-info-bar")
    @Nullable
    XmlText showInfoBar;

    @XmlElement(name = "show-application-state")
    @Nullable
    XmlText showState;

    @XmlElement(name = "show-application-mode")
    @Nullable
    XmlText showMode;

    @XmlElement
    @Nullable
    XmlText description;

    @XmlElement
    @Nullable
    XmlText icon;

    @XmlElement
    @Nullable
    XmlText width;

    @XmlElement
    @Nullable
    XmlText height;

    @XmlElement
    @Nullable
    PropertiesXml properties;

    @XmlElement(name = "css-style")
    @Nullable
    XmlRaw style;

    static final class PortletXml extends XmlNode {
        @XmlElement(name = "application-ref")
        @Nullable
        XmlText application;

        @XmlElement(name = "portlet-ref")
        @Nullable
        XmlText name;

        @XmlElementWrapper
        @XmlElement(name = "preference")
        List<PreferenceXml> preferences = new ArrayList<>();
    }

    static final class GadgetXml extends XmlNode {
        @XmlElement(name = "gadget-ref")
        @Nullable
        XmlText name;
    }
}
