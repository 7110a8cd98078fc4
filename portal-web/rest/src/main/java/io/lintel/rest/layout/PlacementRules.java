package io.lintel.rest.layout;

import io.lintel.model.layout.Container;
import io.lintel.model.layout.Layout;
import io.lintel.model.layout.LayoutItem;
import io.lintel.model.layout.LayoutSetting;
import io.lintel.model.layout.Window;
import io.lintel.model.page.Page;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteType;
import io.lintel.rest.call.ApiCall;
import io.lintel.rest.call.ApiMessage;
import io.lintel.rest.call.FieldValidator;
import io.lintel.web.plan.RestrictedSettings;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the caller may add to a layout: the portlets of their palette, and no {@link RestrictedSettings}. What is already
 * there may stay. Every way to a layout asks here, whether it edits, drafts, previews, copies or restores.
 */
public final class PlacementRules {
    private final ApiCall call;
    private final PortletPalette palette;
    private final RestrictedSettings restricted;

    public PlacementRules(ApiCall call, PortletPalette palette, RestrictedSettings restricted) {
        this.call = call;
        this.palette = palette;
        this.restricted = restricted;
    }

    /**
     * @param fields stands for the layout
     * @param before null if everything in {@code after} is new
     */
    public void check(FieldValidator fields, SiteKey site, @Nullable Layout before, Layout after) {
        check(fields, after.children(), forbiddenIn(site, before, after));
    }

    /** The same for a copy. Within its site, it shows no template or resource to anyone who could not be shown the original. */
    public void checkCopy(FieldValidator fields, SiteKey site, Page original) {
        Layout layout = original.layout();
        var forbidden = new Forbidden(
                forbiddenIn(site, null, layout).windows,
                forbiddenIn(site, original.key().site().equals(site) ? layout : null, layout).settings);
        layout.flatten().flatMap(forbidden::reasons).distinct().forEach(fields::reject);
    }

    /** The layout without what {@link #check} would refuse. */
    public Layout permitted(SiteKey site, Layout before, Layout after) {
        Forbidden forbidden = forbiddenIn(site, before, after);
        return RestrictedSettings.without(
                after.rewrite(item -> Optional.of(item).filter(each -> !forbidden.windows.contains(each))),
                forbidden.settings);
    }

    private record Forbidden(Set<LayoutItem> windows, Set<LayoutSetting> settings) {
        Stream<ApiMessage> reasons(LayoutItem item) {
            if (item instanceof Window window && windows.contains(window)) {
                return Stream.of(
                        ApiMessage.of("portlet-not-allowed", window.content().id()));
            }
            return LayoutSetting.allOf(item)
                    .filter(settings::contains)
                    .map(setting -> item instanceof Window
                            ? ApiMessage.of("preference-not-allowed", setting.name(), setting.portlet())
                            : ApiMessage.of(
                                    "template-not-allowed",
                                    String.valueOf(setting.values().get(0))));
        }
    }

    private Forbidden forbiddenIn(SiteKey site, @Nullable Layout before, Layout after) {
        if (call.isAdministrator()) {
            return new Forbidden(Set.of(), Set.of());
        }
        Set<List<?>> placed = Stream.ofNullable(before)
                .flatMap(Layout::windows)
                .map(this::identity)
                .collect(Collectors.toSet());
        return new Forbidden(
                after.windows()
                        .filter(window -> !placed.contains(identity(window)) && palette.isForbidden(window.content()))
                        .collect(Collectors.toSet()),
                restricted.addedIn(after, Stream.ofNullable(before), site, site.type() == SiteType.USER));
    }

    /** A window with another scope shows other things, and so counts as newly placed. */
    private List<?> identity(Window window) {
        return List.of(window.id(), window.content(), restricted.scopeOf(window));
    }

    private static void check(FieldValidator parent, List<LayoutItem> items, Forbidden forbidden) {
        parent.each("children", items, (fields, item) -> {
            String field = item instanceof Container
                    ? "template"
                    : forbidden.windows.contains(item) ? "portlet" : "preferences";
            forbidden.reasons(item).forEach(reason -> fields.reject(field, reason));
            if (item instanceof Container container) {
                check(fields, container.children(), forbidden);
            }
            return item;
        });
    }
}
