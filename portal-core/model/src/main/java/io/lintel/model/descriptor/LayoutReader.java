package io.lintel.model.descriptor;

import io.lintel.kernel.xml.XmlNode;
import io.lintel.kernel.xml.XmlText;
import io.lintel.model.layout.Container;
import io.lintel.model.layout.Layout;
import io.lintel.model.layout.LayoutItem;
import io.lintel.model.layout.PageBody;
import io.lintel.model.layout.SiteBody;
import io.lintel.model.permission.PermissionList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the layout of one document. */
final class LayoutReader {
    static final String PAGE_BODY = "page-body";
    static final String SITE_BODY = "site-body";
    private static final Set<String> CONTAINER_ATTRIBUTES = Set.of("id", "template", "width", "height");

    private final DescriptorReadContext context;
    private final PermissionReader permissions;
    private final ItemIds ids = new ItemIds();
    private final WindowReader windows;
    private final @Nullable String body;
    private boolean bodySeen;

    /** @param body the placeholder that this document may hold, once: none for a page */
    LayoutReader(DescriptorReadContext context, PermissionReader permissions, @Nullable String body) {
        this.context = context;
        this.permissions = permissions;
        this.windows = new WindowReader(context, permissions, ids);
        this.body = body;
    }

    Layout layout(ParentXml parent) {
        parent.children.forEach(this::reserveIds);
        return new Layout(
                children(parent),
                permissions.moves(parent),
                LayoutAttributes.others(parent, Set.of(), context.problems()));
    }

    Container root(ContainerXml container) {
        reserveIds(container);
        return container(container);
    }

    boolean sawBody() {
        return bodySeen;
    }

    static String elementName(Container.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private void reserveIds(XmlNode item) {
        if (item instanceof ContainerXml container) {
            declaredId(container).ifPresent(ids::reserve);
            container.children.forEach(this::reserveIds);
        } else if (item instanceof WindowXml window) {
            WindowReader.declaredId(window).ifPresent(ids::reserve);
        }
    }

    private static Optional<String> declaredId(ContainerXml container) {
        return Optional.ofNullable(container.attribute("id")).map(ItemIds::forContainer);
    }

    private List<LayoutItem> children(ParentXml parent) {
        List<LayoutItem> items = new ArrayList<>();
        for (XmlNode child : parent.children) {
            if (child instanceof ContainerXml container) {
                items.add(container(container));
            } else if (child instanceof WindowXml window) {
                items.add(windows.read(window));
            } else {
                placeholder(child, parent).ifPresent(items::add);
            }
        }
        return items;
    }

    private Optional<LayoutItem> placeholder(XmlNode element, ParentXml parent) {
        String name = element.source().name();
        if (name.equals(body) && !bodySeen) {
            bodySeen = true;
            return Optional.of(name.equals(PAGE_BODY) ? new PageBody() : new SiteBody());
        }
        String rule = "<" + name + "> belongs in " + (name.equals(PAGE_BODY) ? "a site's layout" : "the shared layout");
        if (name.equals(SITE_BODY) && parent instanceof PageXml) {
            context.problems().error(element.line(), rule + ", not in a page");
        } else {
            context.problems().warning(element.line(), rule + ", once; this one is ignored");
        }
        return Optional.empty();
    }

    private Container container(ContainerXml xml) {
        String element = xml.source().name();
        String template = xml.attribute("template");
        if (template != null) {
            context.refer(DescriptorReference.Kind.TEMPLATE, template, xml.line());
        }
        return new Container(
                declaredId(xml).map(ids::declared).orElseGet(() -> ids.derived(element)),
                Container.Kind.valueOf(element.toUpperCase(Locale.ROOT).replace('-', '_')),
                template,
                XmlText.orNull(xml.name),
                context.title(xml.title),
                XmlText.orNull(xml.description),
                XmlText.orNull(xml.icon),
                XmlText.orNull(xml.factoryId),
                size(xml.attribute("width"), xml.width),
                size(xml.attribute("height"), xml.height),
                permissions.list(xml.access, PermissionList.EVERYONE),
                permissions.moves(xml),
                LayoutAttributes.others(xml, CONTAINER_ATTRIBUTES, context.problems()),
                LayoutAttributes.style(xml.style),
                children(xml));
    }

    private static @Nullable String size(@Nullable String attribute, @Nullable XmlText element) {
        return attribute != null ? attribute : XmlText.orNull(element);
    }
}
