package io.lintel.container.descriptor;

import io.lintel.kernel.xml.XmlNode;
import io.lintel.kernel.xml.XmlText;
import java.util.ArrayList;
import java.util.List;
import javax.xml.bind.annotation.XmlElement;
import org.jspecify.annotations.Nullable;

/** The grammar of {@code portlet.xml}: the union of versions 1.0, 2.0 and 3.0. */
final class PortletAppXml extends XmlNode {
    @XmlElement(name = "portlet")
    List<PortletXml> portlets = new ArrayList<>();

    @XmlElement(name = "custom-portlet-mode")
    List<CustomMode> customModes = new ArrayList<>();

    @XmlElement(name = "custom-window-state")
    List<CustomState> customStates = new ArrayList<>();

    @XmlElement(name = "user-attribute")
    List<UserAttribute> userAttributes = new ArrayList<>();

    @XmlElement(name = "security-constraint")
    List<Constraint> constraints = new ArrayList<>();

    @XmlElement(name = "resource-bundle")
    @Nullable
    XmlText resourceBundle;

    @XmlElement(name = "filter")
    List<Filter> filters = new ArrayList<>();

    @XmlElement(name = "filter-mapping")
    List<FilterMapping> filterMappings = new ArrayList<>();

    @XmlElement(name = "default-namespace")
    @Nullable
    XmlText defaultNamespace;

    @XmlElement(name = "event-definition")
    List<Event> events = new ArrayList<>();

    @XmlElement(name = "public-render-parameter")
    List<PublicParameter> publicParameters = new ArrayList<>();

    @XmlElement(name = "listener")
    List<Listener> listeners = new ArrayList<>();

    @XmlElement(name = "container-runtime-option")
    List<Setting> options = new ArrayList<>();

    static class Described extends XmlNode {
        @XmlElement(name = "description")
        List<XmlText> descriptions = new ArrayList<>();

        @XmlElement(name = "display-name")
        List<XmlText> displayNames = new ArrayList<>();
    }

    static class Named extends Described {
        @XmlElement
        @Nullable
        XmlText qname;

        @XmlElement
        @Nullable
        XmlText name;
    }

    /** An init parameter or a runtime option. */
    static class Setting extends Described {
        @XmlElement
        @Nullable
        XmlText name;

        @XmlElement(name = "value")
        List<XmlText> values = new ArrayList<>();
    }

    static final class CustomMode extends Described {
        @XmlElement(name = "portlet-mode")
        @Nullable
        XmlText mode;

        @XmlElement(name = "portal-managed")
        @Nullable
        XmlText portalManaged;
    }

    static final class CustomState extends Described {
        @XmlElement(name = "window-state")
        @Nullable
        XmlText state;
    }

    static final class UserAttribute extends Described {
        @XmlElement
        @Nullable
        XmlText name;
    }

    static final class Constraint extends Described {
        @XmlElement(name = "portlet-collection")
        @Nullable
        PortletNames collection;

        @XmlElement(name = "user-data-constraint")
        @Nullable
        Transport transport;
    }

    static class PortletNames extends XmlNode {
        @XmlElement(name = "portlet-name")
        List<XmlText> portlets = new ArrayList<>();
    }

    static final class Transport extends Described {
        @XmlElement(name = "transport-guarantee")
        @Nullable
        XmlText guarantee;
    }

    static final class Filter extends Described {
        @XmlElement(name = "filter-name")
        @Nullable
        XmlText name;

        @XmlElement(name = "filter-class")
        @Nullable
        XmlText className;

        @XmlElement
        @Nullable
        XmlText ordinal;

        @XmlElement(name = "lifecycle")
        List<XmlText> phases = new ArrayList<>();

        @XmlElement(name = "init-param")
        List<Setting> initParameters = new ArrayList<>();
    }

    static final class FilterMapping extends PortletNames {
        @XmlElement(name = "filter-name")
        @Nullable
        XmlText filter;
    }

    static final class Event extends Named {
        @XmlElement(name = "alias")
        List<XmlText> aliases = new ArrayList<>();

        @XmlElement(name = "value-type")
        @Nullable
        XmlText valueType;
    }

    static final class PublicParameter extends Named {
        @XmlElement
        @Nullable
        XmlText identifier;

        @XmlElement(name = "alias")
        List<XmlText> aliases = new ArrayList<>();
    }

    static final class Listener extends Described {
        @XmlElement(name = "listener-name")
        @Nullable
        XmlText name;

        @XmlElement
        @Nullable
        XmlText ordinal;

        @XmlElement(name = "listener-class")
        @Nullable
        XmlText className;
    }

    static final class PortletXml extends Described {
        @XmlElement(name = "portlet-name")
        @Nullable
        XmlText name;

        @XmlElement(name = "portlet-class")
        @Nullable
        XmlText className;

        @XmlElement(name = "init-param")
        List<Setting> initParameters = new ArrayList<>();

        @XmlElement(name = "expiration-cache")
        @Nullable
        XmlText expiration;

        @XmlElement(name = "cache-scope")
        @Nullable
        XmlText cacheScope;

        @XmlElement
        List<Supports> supports = new ArrayList<>();

        @XmlElement(name = "supported-locale")
        List<XmlText> locales = new ArrayList<>();

        @XmlElement(name = "resource-bundle")
        @Nullable
        XmlText resourceBundle;

        @XmlElement(name = "portlet-info")
        @Nullable
        Info info;

        @XmlElement(name = "portlet-preferences")
        @Nullable
        Preferences preferences;

        @XmlElement(name = "security-role-ref")
        List<RoleRef> roles = new ArrayList<>();

        @XmlElement(name = "supported-processing-event")
        List<Named> processed = new ArrayList<>();

        @XmlElement(name = "supported-publishing-event")
        List<Named> published = new ArrayList<>();

        @XmlElement(name = "supported-public-render-parameter")
        List<XmlText> publicParameters = new ArrayList<>();

        @XmlElement(name = "container-runtime-option")
        List<Setting> options = new ArrayList<>();

        @XmlElement(name = "dependency")
        List<DependencyXml> dependencies = new ArrayList<>();

        @XmlElement(name = "async-supported")
        @Nullable
        XmlText async;

        @XmlElement(name = "multipart-config")
        @Nullable
        Multipart multipart;
    }

    static final class Supports extends XmlNode {
        @XmlElement(name = "mime-type")
        @Nullable
        XmlText mimeType;

        @XmlElement(name = "portlet-mode")
        List<XmlText> modes = new ArrayList<>();

        @XmlElement(name = "window-state")
        List<XmlText> states = new ArrayList<>();
    }

    static final class Info extends XmlNode {
        @XmlElement(name = "title")
        List<XmlText> titles = new ArrayList<>();

        @XmlElement(name = "short-title")
        List<XmlText> shortTitles = new ArrayList<>();

        @XmlElement
        List<XmlText> keywords = new ArrayList<>();
    }

    static final class Preferences extends XmlNode {
        @XmlElement(name = "preference")
        List<PreferenceXml> entries = new ArrayList<>();

        @XmlElement(name = "preferences-validator")
        @Nullable
        XmlText validator;
    }

    static final class PreferenceXml extends Setting {
        @XmlElement(name = "read-only")
        @Nullable
        XmlText readOnly;
    }

    static final class RoleRef extends Described {
        @XmlElement(name = "role-name")
        @Nullable
        XmlText name;

        @XmlElement(name = "role-link")
        @Nullable
        XmlText link;
    }

    static final class DependencyXml extends XmlNode {
        @XmlElement
        @Nullable
        XmlText name;

        @XmlElement
        @Nullable
        XmlText scope;

        @XmlElement
        @Nullable
        XmlText version;
    }

    static final class Multipart extends XmlNode {
        @XmlElement
        @Nullable
        XmlText location;

        @XmlElement(name = "max-file-size")
        @Nullable
        XmlText maxFileSize;

        @XmlElement(name = "max-request-size")
        @Nullable
        XmlText maxRequestSize;

        @XmlElement(name = "file-size-threshold")
        @Nullable
        XmlText threshold;
    }
}
