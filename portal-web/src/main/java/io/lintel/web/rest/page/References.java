package io.lintel.web.rest.page;

import io.lintel.model.page.PageKey;
import io.lintel.model.site.Site;
import io.lintel.navigation.tree.Trees;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.navigation.NavigationResource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The nodes that lead to each page, in the navigations of portals, groups and the caller. */
final class References {
    private final Call call;
    private final Map<PageKey, List<Reference>> byPage = new LinkedHashMap<>();

    record Reference(Site site, String path, PageKey page) {}

    References(Call call) {
        this.call = call;
        call.sharedSitesAndOwn()
                .forEach(site -> Trees.byPath(
                                NavigationResource.of(call, site.key()).value().nodes())
                        .forEach((path, node) -> {
                            if (node.page() != null) {
                                byPage.computeIfAbsent(node.page(), page -> new ArrayList<>())
                                        .add(new Reference(site, path, node.page()));
                            }
                        }));
    }

    boolean leadTo(PageKey page) {
        return byPage.containsKey(page);
    }

    /** Those in sites that the caller is let into, the page's own site first. */
    List<Reference> to(PageKey page) {
        return byPage.getOrDefault(page, List.of()).stream()
                .filter(reference -> call.access().canView(call.user(), reference.site())
                        || call.access().canManagePages(call.user(), reference.site()))
                .sorted(Comparator.comparing(
                        reference -> !reference.site().key().equals(page.site())))
                .toList();
    }

    /** Those to missing pages that the caller could mend. */
    List<Reference> broken() {
        return byPage.values().stream()
                .flatMap(List::stream)
                .filter(reference -> call.access().canManagePages(call.user(), reference.site())
                        && call.store().pages().find(reference.page()).isEmpty())
                .toList();
    }
}
