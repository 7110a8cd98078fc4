package io.lintel.model.descriptor;

import io.lintel.kernel.problem.ProblemCollector;
import io.lintel.kernel.xml.XmlBinder;
import io.lintel.kernel.xml.XmlElement;
import io.lintel.kernel.xml.XmlText;
import io.lintel.model.page.Page;
import io.lintel.model.page.PageKey;
import io.lintel.model.permission.Permission;
import io.lintel.model.permission.PermissionList;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** A page template's {@code page.xml}, or one page of a {@code pages.xml}. */
public final class PageDescriptor {
    public static final String ROOT = "page";

    /** An attribute, so that a portal which does not know it still reads the permission. */
    private static final String INHERITED = "inherited";

    private static final XmlBinder<PageXml> BINDER = new XmlBinder<>(PageXml.class);

    private PageDescriptor() {}

    /** A new page with this key, laid out by a template; empty if the file has errors. */
    public static Optional<Page> readTemplate(Path file, PageKey key, ProblemCollector problems) {
        return DescriptorReadContext.file(file, problems, (root, context) -> read(root, key, context));
    }

    /** The page gets {@code key}, whatever name the file gives it. */
    public static Page read(XmlElement root, PageKey key, DescriptorReadContext context) {
        return page(context.bind(BINDER, root, ROOT), key, context);
    }

    public static String write(Page page) {
        var out = new XmlOutput();
        write(page, out);
        return out.toString();
    }

    static Page page(PageXml xml, PageKey key, DescriptorReadContext context) {
        var permissions = new PermissionReader(context, key.site());
        return new Page(
                key,
                context.title(xml.title),
                XmlText.orNull(xml.description),
                XmlText.orNull(xml.factoryId),
                permissions.list(xml.access, PermissionList.EVERYONE),
                permissions.single(xml.edit),
                XmlText.toBoolean(xml.showMaxWindow, false, context.problems()),
                XmlText.toBoolean(xml.hideSharedLayout, false, context.problems()),
                new LayoutReader(context, permissions, null).layout(xml),
                xml.edit != null
                        && Boolean.parseBoolean(xml.edit.source().attributes().get(INHERITED)),
                XmlText.toBoolean(xml.unpublished, false, context.problems()));
    }

    static void write(Page page, XmlOutput out) {
        out.element(ROOT, page.layout().attributes(), () -> {
            out.value("name", page.key().name());
            out.value("title", page.title());
            out.value("description", page.description());
            out.value("factory-id", page.factoryId());
            out.value("access-permissions", page.access());
            if (page.inheritsEdit()) {
                out.value(
                        "edit-permission",
                        Map.of(INHERITED, "true"),
                        page.edit().toString());
            } else {
                out.valueUnless("edit-permission", page.edit(), Permission.NOBODY);
            }
            out.valueUnless("show-max-window", page.showMaxWindow(), false);
            out.valueUnless("hide-shared-layout", page.hideSharedLayout(), false);
            out.valueUnless("unpublished", page.unpublished(), false);
            new LayoutWriter(out).content(page.layout().moves(), page.layout().children());
        });
    }
}
