package io.lintel.web.window;

import static java.util.Objects.requireNonNull;

import io.lintel.container.descriptor.PreferenceValue;
import io.lintel.container.window.PreferenceStore;
import io.lintel.container.window.WindowDefinition;
import io.lintel.model.image.PictureName;
import io.lintel.model.layout.WindowPreference;
import io.lintel.model.preference.UserPreferences;
import io.lintel.model.preference.WindowPreferences;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteType;
import io.lintel.web.plan.PagePlan;
import io.lintel.web.plan.PlanItem;
import io.lintel.web.plan.RestrictedPreferences;
import io.lintel.web.visit.SiteVisit;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The stored preferences of one page's windows, as one user may read and change them. */
final class StoredPreferences implements PreferenceStore {
    private final UserPreferences users;
    private final WindowPreferences windows;
    private final SiteVisit visit;
    private final PagePlan plan;
    private final List<PlanItem.WindowItem> windowItems;

    StoredPreferences(
            UserPreferences users,
            WindowPreferences windows,
            SiteVisit visit,
            PagePlan plan,
            List<PlanItem.WindowItem> windowItems) {
        this.users = users;
        this.windows = windows;
        this.visit = visit;
        this.plan = plan;
        this.windowItems = windowItems;
    }

    @Override
    public Map<String, List<@Nullable String>> loadUserLayer(WindowDefinition window) {
        Map<String, List<@Nullable String>> layer = new LinkedHashMap<>();
        for (WindowPreference preference : users.find(userName(), window.key())) {
            List<@Nullable String> values = Objects.requireNonNullElse(preference.values(), List.of());
            // The user may have chosen it while they were an administrator, or under a release that did not ask.
            if (mayChoose(window, preference.name(), values, false)) {
                layer.put(preference.name(), values);
            }
        }
        return layer;
    }

    @Override
    public void storeUserLayer(WindowDefinition window, Map<String, List<@Nullable String>> layer) {
        users.save(
                userName(),
                window.key(),
                layer.entrySet().stream()
                        .map(entry -> new WindowPreference(entry.getKey(), entry.getValue(), false))
                        .toList());
    }

    @Override
    public boolean mayChoose(WindowDefinition window, String name, List<@Nullable String> values, boolean shared) {
        PreferenceValue present = window.preferences().get(name);
        return (present != null && present.values().equals(values))
                || visit.access().isAdministrator(visit.user())
                || !((shared && addsPicture(window, values))
                        || RestrictedPreferences.includes(
                                window.portlet(),
                                name,
                                values,
                                shared && siteOf(itemOf(window)).type() == SiteType.USER));
    }

    /** A page serves the pictures that its layout names, so typing a name into a portlet would open another page's. */
    private static boolean addsPicture(WindowDefinition window, List<@Nullable String> values) {
        return values.stream()
                .filter(value -> value != null && PictureName.ofValue(value).isPresent())
                .anyMatch(picture -> window.preferences().values().stream()
                        .noneMatch(present -> present.values().contains(picture)));
    }

    @Override
    public boolean mayEdit(WindowDefinition window) {
        return plan.isEditable(itemOf(window), visit);
    }

    @Override
    public void storeWindowLayer(WindowDefinition window, Map<String, PreferenceValue> layer) throws IOException {
        PlanItem.WindowItem windowItem = itemOf(window);
        if (!plan.isEditable(windowItem, visit)) {
            throw new IOException("this user may not edit the window " + window.key());
        }
        List<WindowPreference> preferences = toPreferences(layer);

        if (windowItem.owner() == PlanItem.WindowItem.Owner.PAGE) {
            windows.save(plan.page().key(), windowItem.source().id(), preferences, userName());
        } else {
            windows.save(plan.site().key(), windowItem.source().id(), preferences, userName());
        }
    }

    static List<WindowPreference> toPreferences(Map<String, PreferenceValue> layer) {
        return layer.entrySet().stream()
                .map(entry -> new WindowPreference(
                        entry.getKey(),
                        entry.getValue().values(),
                        entry.getValue().readOnly()))
                .toList();
    }

    private SiteKey siteOf(PlanItem.WindowItem windowItem) {
        return windowItem.owner() == PlanItem.WindowItem.Owner.PAGE
                ? plan.page().key().site()
                : plan.site().key();
    }

    PlanItem.WindowItem itemOf(WindowDefinition window) {
        return windowItems.stream()
                .filter(windowItem -> windowItem.id().equals(window.id()))
                .findFirst()
                .orElseThrow();
    }

    private String userName() {
        return requireNonNull(visit.user(), "a visitor has no stored preferences")
                .name();
    }
}
