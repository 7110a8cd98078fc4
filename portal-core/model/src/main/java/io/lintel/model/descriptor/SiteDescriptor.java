package io.lintel.model.descriptor;

import io.lintel.kernel.problem.ProblemCollector;
import io.lintel.kernel.xml.XmlBinder;
import io.lintel.kernel.xml.XmlElement;
import io.lintel.kernel.xml.XmlText;
import io.lintel.model.layout.Layout;
import io.lintel.model.permission.Permission;
import io.lintel.model.permission.PermissionList;
import io.lintel.model.site.Site;
import io.lintel.model.site.SiteKey;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A site's {@code portal.xml}, {@code group.xml} or {@code user.xml}. */
public final class SiteDescriptor {
    public static final String ROOT = "portal-config";
    private static final XmlBinder<SiteXml> BINDER = new XmlBinder<>(SiteXml.class);
    private static final Pattern LOCALE = Pattern.compile("[A-Za-z]{2,3}([_-][A-Za-z0-9]{2,8})*");

    private SiteDescriptor() {}

    public static Site read(XmlElement root, SiteKey key, DescriptorReadContext context) {
        SiteXml xml = context.bind(BINDER, root, ROOT);
        ProblemCollector problems = context.problems();
        var permissions = new PermissionReader(context, key);
        return new Site(
                key,
                Objects.requireNonNullElse(context.title(xml.label), ""),
                XmlText.orElse(xml.description, ""),
                locale(xml.locale, problems),
                Objects.requireNonNullElse(context.refer(DescriptorReference.Kind.SKIN, xml.skin), Site.DEFAULT_SKIN),
                permissions.list(xml.access, PermissionList.EVERYONE),
                permissions.single(xml.edit),
                XmlText.toBoolean(xml.displayed, true, problems),
                XmlText.toInt(xml.displayOrder, 0, problems),
                PropertiesXml.read(xml.properties, problems),
                xml.redirects.stream()
                        .map(redirect -> RedirectMapper.read(redirect, context))
                        .toList(),
                xml.layout == null ? Layout.PAGE_ONLY : layout(xml.layout, permissions, context));
    }

    /** The file's own {@code portal-name}, which an import ignores in favour of the folder's. */
    public static Optional<XmlElement> declaredName(XmlElement root) {
        return root.children().stream()
                .filter(child ->
                        child.name().equals("portal-name") && !child.text().isEmpty())
                .findFirst();
    }

    public static String write(Site site) {
        var out = new XmlOutput();
        Layout layout = site.layout();
        out.element(ROOT, () -> {
            out.value("portal-name", site.key().name());
            out.valueUnless("label", site.label(), "");
            out.valueUnless("description", site.description(), "");
            out.valueUnless("displayed", site.displayed(), true);
            out.valueUnless("display-order", site.displayOrder(), 0);
            out.value("locale", site.locale());
            out.value("access-permissions", site.access());
            out.valueUnless("edit-permission", site.edit(), Permission.NOBODY);
            out.value("skin", site.skin());
            out.properties(site.properties());
            RedirectMapper.write(site.redirects(), out);
            out.element(
                    "portal-layout",
                    layout.attributes(),
                    () -> new LayoutWriter(out).content(layout.moves(), layout.children()));
        });
        return out.toString();
    }

    private static String locale(@Nullable XmlText element, ProblemCollector problems) {
        String locale = XmlText.orElse(element, Site.DEFAULT_LOCALE);
        if (element == null || LOCALE.matcher(locale).matches()) {
            return locale;
        }
        problems.warning(
                element.line(),
                "<locale> should be a code such as fr or pt_BR, not \"" + locale + "\"; English is used");
        return Site.DEFAULT_LOCALE;
    }

    private static Layout layout(ContainerXml xml, PermissionReader permissions, DescriptorReadContext context) {
        var reader = new LayoutReader(context, permissions, LayoutReader.PAGE_BODY);
        Layout layout = reader.layout(xml);
        if (!reader.sawBody()) {
            context.problems().warning(xml.line(), "the layout has no <page-body>, so the site's pages are not shown");
        }
        if (xml.access != null) {
            context.problems()
                    .warning(
                            xml.access.line(),
                            "<access-permissions> has no effect on <portal-layout>; set it on the site");
        }
        return layout;
    }
}
