package io.lintel.content.page;

import io.lintel.api.site.PortalSite;
import io.lintel.api.site.SitePage;
import io.lintel.content.library.Entry;
import io.lintel.content.library.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a site's pages show content. It is the same for every user. */
public final class SitePlan {
    private final List<SitePage> pages;
    private final Map<String, Viewers> byNode = new HashMap<>();
    private final Map<String, List<Place>> byContent = new HashMap<>();

    /** @param list null for a single viewer */
    record Place(
            Viewers viewers,
            SitePage.Window window,
            @Nullable ListSettings list) {}

    private record Key(String site) {}

    private SitePlan(List<SitePage> pages, Tree tree) {
        this.pages = pages;
        for (SitePage page : pages) {
            Viewers viewers = Viewers.of(page);
            byNode.put(page.path(), viewers);
            viewers.singles()
                    .forEach(single ->
                            add(tree.follow(single.settings().path()), new Place(viewers, single.window(), null)));
            viewers.lists()
                    .forEach(list -> list.settings()
                            .paths()
                            .forEach(path ->
                                    add(tree.follow(path), new Place(viewers, list.window(), list.settings()))));
        }
    }

    /** Made once for each state of the site and of the content. */
    @SuppressWarnings("ReferenceEquality") // The list is the same instance until a page changes.
    static SitePlan of(PortalSite site, Tree tree) {
        AtomicReference<@Nullable SitePlan> known = tree.remember(new Key(site.name()), AtomicReference::new);
        SitePlan plan = known.get();
        if (plan == null || plan.pages != site.pages()) {
            plan = new SitePlan(site.pages(), tree);
            known.set(plan);
        }
        return plan;
    }

    private void add(String path, Place place) {
        byContent.computeIfAbsent(path, missing -> new ArrayList<>()).add(place);
    }

    Optional<Viewers> at(String nodePath) {
        return Optional.ofNullable(byNode.get(nodePath));
    }

    /** Single viewers come before lists. */
    List<Place> placesOf(Entry document) {
        return Stream.of(document.path(), document.folder())
                .flatMap(path -> byContent.getOrDefault(path, List.of()).stream())
                .toList();
    }

    /** The node {@code detail}, else the first whose page shows any document. */
    Stream<Viewers> detailPages() {
        return Stream.concat(at("detail").stream(), pages.stream().flatMap(page -> at(page.path()).stream()));
    }
}
