package io.lintel.model.descriptor;

import io.lintel.kernel.problem.ProblemCollector;
import io.lintel.kernel.xml.XmlText;
import io.lintel.model.block.BlockPreferences;
import io.lintel.model.layout.Window;
import io.lintel.model.layout.WindowContent;
import io.lintel.model.permission.PermissionList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the windows of one document. */
final class WindowReader {
    /** The attribute under which a GateIn 3.1 window keeps the id by which {@link LegacyPreferences} knows it. */
    static final String INSTANCE_ID = "instance-id";

    private static final Pattern INSTANCE = Pattern.compile("[^#]+#[^:]+:/([^/]+)/([^/]+)(?:/(.+))?");

    private static final Pattern FULL_TEMPLATE = Pattern.compile("(app|par|system|war|resources):/\\S+\\.gtmpl");
    private static final Pattern ANY_TEMPLATE =
            Pattern.compile("(\\w+:)?[^\\s:]*/[^\\s:]+\\.gtmpl|(app|par|system):\\S+");

    private final DescriptorReadContext context;
    private final ProblemCollector problems;
    private final PermissionReader permissions;
    private final ItemIds ids;

    WindowReader(DescriptorReadContext context, PermissionReader permissions, ItemIds ids) {
        this.context = context;
        this.problems = context.problems();
        this.permissions = permissions;
        this.ids = ids;
    }

    static Optional<String> declaredId(WindowXml xml) {
        Matcher instance = INSTANCE.matcher(XmlText.orElse(xml.instanceId, ""));
        return Optional.ofNullable(xml.attribute("id"))
                .or(() -> Optional.ofNullable(instance.matches() ? instance.group(3) : null))
                .map(ItemIds::forWindow);
    }

    Window read(WindowXml xml) {
        WindowContent content = content(xml);
        if (xml.access == null) {
            problems.warning(
                    xml.line(),
                    "the window of " + content.id() + " has no <access-permissions>, so only the super user sees it");
        }
        if (xml.portlet != null) {
            xml.portlet.preferences.forEach(preference -> referToTemplates(preference, content));
        }
        Map<String, String> attributes = LayoutAttributes.others(xml, Set.of("id"), problems);
        if (xml.instanceId != null) {
            attributes.put(INSTANCE_ID, xml.instanceId.text());
        }
        return new Window(
                declaredId(xml).map(ids::declared).orElseGet(() -> ids.derived(ItemIds.slug(content.name()))),
                content,
                BlockPreferences.clean(
                        content,
                        xml.portlet == null ? List.of() : PreferenceXml.read(xml.portlet.preferences, problems),
                        warning -> problems.warning(xml.line(), warning)),
                context.title(xml.title),
                XmlText.orNull(xml.description),
                XmlText.orNull(xml.icon),
                XmlText.orNull(xml.theme),
                XmlText.orNull(xml.width),
                XmlText.orNull(xml.height),
                permissions.list(xml.access, PermissionList.NOBODY),
                XmlText.toBoolean(xml.showInfoBar, true, problems),
                XmlText.toBoolean(xml.showState, true, problems),
                XmlText.toBoolean(xml.showMode, true, problems),
                PropertiesXml.read(xml.properties, problems),
                attributes,
                LayoutAttributes.style(xml.style));
    }

    /** Other preferences may hold a template's name in some store of the portlet's, so only their full paths count. */
    private void referToTemplates(PreferenceXml preference, WindowContent content) {
        boolean named = XmlText.orElse(preference.name, "").equals("template");
        preference.values.stream()
                .filter(value -> (named ? ANY_TEMPLATE : FULL_TEMPLATE)
                        .matcher(value.text())
                        .matches())
                .forEach(value -> context.referToTemplate(value, content));
    }

    private WindowContent content(WindowXml xml) {
        if (xml.portlet != null) {
            return portlet(
                    XmlText.required(xml.portlet.application, "application-ref", xml.portlet, problems),
                    XmlText.required(xml.portlet.name, "portlet-ref", xml.portlet, problems),
                    xml.portlet.name == null ? xml.line() : xml.portlet.name.line());
        }
        if (xml.gadget != null) {
            return placeholder(
                    WindowContent.gadget(XmlText.required(xml.gadget.name, "gadget-ref", xml.gadget, problems)), xml);
        }
        if (xml.wsrp != null) {
            return placeholder(WindowContent.wsrp(XmlText.required(xml.wsrp, "wsrp", xml, problems)), xml);
        }
        if (xml.instanceId == null) {
            String element = xml.source().name();
            String needed = element.equals("application") ? INSTANCE_ID : element.replace("-application", "");
            problems.error(xml.line(), "<" + element + "> needs a <" + needed + ">");
            return WindowContent.portlet("", "");
        }
        Matcher instance = INSTANCE.matcher(xml.instanceId.text());
        if (!instance.matches()) {
            xml.instanceId.reject("type#owner:/application/portlet", problems);
            return WindowContent.portlet("", "");
        }
        return portlet(instance.group(1), instance.group(2), xml.instanceId.line());
    }

    private WindowContent portlet(String application, String name, int line) {
        WindowContent content = WindowContent.portlet(application, name);
        if (!application.isEmpty() && !name.isEmpty()) {
            context.refer(DescriptorReference.Kind.PORTLET, content.id(), line);
        }
        return content;
    }

    private WindowContent placeholder(WindowContent content, WindowXml xml) {
        problems.warning(
                xml.line(),
                content.kind() == WindowContent.Kind.GADGET
                        ? "gadgets are not supported; the window of " + content.id() + " shows a placeholder"
                        : "the window of " + content.id() + " shows a placeholder until its WSRP producer is added");
        return content;
    }
}
