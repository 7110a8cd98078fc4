package io.lintel.skin.descriptor;

import io.lintel.kernel.xml.XmlNode;
import io.lintel.kernel.xml.XmlRaw;
import io.lintel.kernel.xml.XmlText;
import java.util.ArrayList;
import java.util.List;
import javax.xml.bind.annotation.XmlElement;
import javax.xml.bind.annotation.XmlElementWrapper;
import org.jspecify.annotations.Nullable;

/** The grammar of {@code gatein-resources.xml}: the union of its schemas 1.0 to 1.5. */
final class ResourcesXml extends XmlNode {
    @XmlElement(name = "portal-skin")
    List<PortalSkin> portalSkins = new ArrayList<>();

    @XmlElement(name = "portlet-skin")
    List<PortletSkin> portletSkins = new ArrayList<>();

    @XmlElement(name = "window-style")
    List<WindowStyle> windowStyles = new ArrayList<>();

    @XmlElement
    List<Javascript> javascript = new ArrayList<>();

    @XmlElement(name = "module")
    List<Scripts> modules = new ArrayList<>();

    @XmlElement
    List<Scripts> scripts = new ArrayList<>();

    @XmlElement(name = "portlet")
    List<Owner> portlets = new ArrayList<>();

    @XmlElement(name = "portal")
    List<Owner> portals = new ArrayList<>();

    @XmlElement
    List<Amd> amd = new ArrayList<>();

    /** In every schema, with no content and no meaning. */
    @XmlElement(name = "resource-bundle")
    List<XmlRaw> resourceBundles = new ArrayList<>();

    abstract static class Skin extends XmlNode {
        @XmlElement(name = "skin-name")
        @Nullable
        XmlText name;

        @XmlElement(name = "css-path")
        @Nullable
        XmlText path;

        @XmlElement(name = "css-priority")
        @Nullable
        XmlText priority;

        @XmlElement
        @Nullable
        XmlText overwrite;
    }

    static final class PortalSkin extends Skin {
        @XmlElement(name = "skin-module")
        @Nullable
        XmlText module;
    }

    static final class PortletSkin extends Skin {
        @XmlElement(name = "application-name")
        @Nullable
        XmlText application;

        @XmlElement(name = "portlet-name")
        @Nullable
        XmlText portlet;
    }

    static final class WindowStyle extends XmlNode {
        @XmlElement(name = "style-name")
        @Nullable
        XmlText name;

        @XmlElement(name = "style-theme")
        List<Theme> themes = new ArrayList<>();
    }

    static final class Theme extends XmlNode {
        @XmlElement(name = "theme-name")
        List<XmlText> names = new ArrayList<>();
    }

    static final class Javascript extends XmlNode {
        @XmlElement(name = "param")
        List<Param> params = new ArrayList<>();
    }

    static final class Param extends XmlNode {
        @XmlElement(name = "portal-name")
        @Nullable
        XmlText site;

        @XmlElement(name = "js-module")
        @Nullable
        XmlText module;

        @XmlElement(name = "js-path")
        @Nullable
        XmlText path;

        @XmlElement(name = "js-priority")
        @Nullable
        XmlText priority;
    }

    static final class Owner extends XmlNode {
        @XmlElement
        @Nullable
        XmlText name;

        @XmlElement
        @Nullable
        XmlText as;

        @XmlElement
        @Nullable
        Scripts module;

        @XmlElement
        @Nullable
        Scripts scripts;
    }

    static final class Scripts extends XmlNode {
        @XmlElement
        @Nullable
        XmlText name;

        @XmlElement
        @Nullable
        XmlText as;

        @XmlElement(name = "native-amd")
        @Nullable
        XmlText nativeAmd;

        @XmlElement(name = "load-group")
        @Nullable
        XmlText loadGroup;

        @XmlElement(name = "supported-locale")
        List<XmlText> locales = new ArrayList<>();

        @XmlElement(name = "script")
        List<Script> sources = new ArrayList<>();

        @XmlElement
        @Nullable
        XmlText url;

        @XmlElement
        List<Depends> depends = new ArrayList<>();
    }

    static final class Script extends XmlNode {
        @XmlElement
        @Nullable
        XmlText name;

        @XmlElement
        @Nullable
        XmlText minify;

        @XmlElement
        @Nullable
        XmlText path;

        @XmlElement
        @Nullable
        XmlRaw adapter;

        @XmlElement(name = "resource-bundle")
        @Nullable
        XmlText bundle;
    }

    static final class Depends extends XmlNode {
        @XmlElement
        @Nullable
        XmlText module;

        @XmlElement
        @Nullable
        XmlText scripts;

        @XmlElement
        @Nullable
        XmlText as;

        @XmlElement
        @Nullable
        XmlText resource;
    }

    static final class Amd extends XmlNode {
        @XmlElement(name = "path-entry")
        List<PathEntry> paths = new ArrayList<>();

        @XmlElement(name = "fileset")
        List<FileSet> fileSets = new ArrayList<>();
    }

    static final class PathEntry extends XmlNode {
        @XmlElement
        @Nullable
        XmlText prefix;

        @XmlElement(name = "target-path")
        List<XmlText> targets = new ArrayList<>();
    }

    static final class FileSet extends XmlNode {
        @XmlElement
        @Nullable
        XmlText directory;

        @XmlElementWrapper
        @XmlElement(name = "include")
        List<XmlText> includes = new ArrayList<>();

        @XmlElementWrapper
        @XmlElement(name = "exclude")
        List<XmlText> excludes = new ArrayList<>();
    }
}
