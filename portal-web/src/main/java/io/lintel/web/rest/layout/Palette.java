package io.lintel.web.rest.layout;

import io.lintel.container.application.DeployedPortlet;
import io.lintel.model.layout.Content;
import io.lintel.model.registry.Category;
import io.lintel.web.rest.call.Call;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The portlets that the caller may place. */
public final class Palette {
    private final Call call;

    /** A category, with only the entries that are deployed and open to the caller. */
    public record Section(Category category, Map<DeployedPortlet, Category.Entry> portlets) {}

    public Palette(Call call) {
        this.call = call;
    }

    public List<Section> sections() {
        List<Section> sections = new ArrayList<>();
        for (Category category : call.store().categories().all()) {
            Map<DeployedPortlet, Category.Entry> portlets = new LinkedHashMap<>();
            for (Category.Entry entry : category.portlets()) {
                if (call.access().canPlace(call.user(), category.access(), entry.access())) {
                    find(entry.portlet()).ifPresent(portlet -> portlets.put(portlet, entry));
                }
            }
            if (!portlets.isEmpty()) {
                sections.add(new Section(category, portlets));
            }
        }
        return sections;
    }

    public Optional<DeployedPortlet> find(String id) {
        String[] parts = id.split("/", 2);
        return parts.length == 2 ? call.deployment().portlet(Content.portlet(parts[0], parts[1])) : Optional.empty();
    }

    /** Whether it is a deployed portlet that the caller may not place. */
    public boolean withholds(Content content) {
        return !call.isAdministrator()
                && call.deployment()
                        .portlet(content)
                        .filter(portlet -> sections().stream()
                                .noneMatch(section -> section.portlets().containsKey(portlet)))
                        .isPresent();
    }
}
