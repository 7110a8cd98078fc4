package io.lintel.web.window;

import static java.util.Objects.requireNonNull;

import io.lintel.container.window.PreferenceStore;
import io.lintel.container.window.Window;
import io.lintel.model.layout.Preference;
import io.lintel.model.preference.WindowPreferences;
import io.lintel.web.plan.PagePlan;
import io.lintel.web.plan.PlanItem;
import io.lintel.web.visit.Visit;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The stored preferences of one page's windows, as one user may read and change them. */
final class StoredPreferences implements PreferenceStore {
    private final Visit visit;
    private final PagePlan plan;
    private final List<PlanItem.Slot> slots;

    StoredPreferences(Visit visit, PagePlan plan, List<PlanItem.Slot> slots) {
        this.visit = visit;
        this.plan = plan;
        this.slots = slots;
    }

    @Override
    public Map<String, List<@Nullable String>> loadUserLayer(Window window) {
        Map<String, List<@Nullable String>> layer = new LinkedHashMap<>();
        for (Preference preference : visit.store().userPreferences().find(userName(), window.key())) {
            layer.put(preference.name(), Objects.requireNonNullElse(preference.values(), List.of()));
        }
        return layer;
    }

    @Override
    public void storeUserLayer(Window window, Map<String, List<@Nullable String>> layer) {
        visit.store()
                .userPreferences()
                .save(
                        userName(),
                        window.key(),
                        layer.entrySet().stream()
                                .map(entry -> new Preference(entry.getKey(), entry.getValue(), false))
                                .toList());
    }

    @Override
    public boolean mayEdit(Window window) {
        return plan.isEditable(slotOf(window), visit);
    }

    @Override
    public void storeWindowLayer(Window window, Map<String, io.lintel.container.descriptor.Preference> layer)
            throws IOException {
        PlanItem.Slot slot = slotOf(window);
        if (!plan.isEditable(slot, visit)) {
            throw new IOException("this user may not edit the window " + window.key());
        }
        List<Preference> preferences = layer.entrySet().stream()
                .map(entry -> new Preference(
                        entry.getKey(),
                        entry.getValue().values(),
                        entry.getValue().readOnly()))
                .toList();
        WindowPreferences store = visit.store().windowPreferences();
        if (slot.owner() == PlanItem.Slot.Owner.PAGE) {
            store.save(plan.page().key(), slot.source().id(), preferences, userName());
        } else {
            store.save(plan.site().key(), slot.source().id(), preferences, userName());
        }
    }

    private PlanItem.Slot slotOf(Window window) {
        return slots.stream()
                .filter(slot -> slot.id().equals(window.id()))
                .findFirst()
                .orElseThrow();
    }

    private String userName() {
        return requireNonNull(visit.user(), "a visitor has no stored preferences")
                .name();
    }
}
