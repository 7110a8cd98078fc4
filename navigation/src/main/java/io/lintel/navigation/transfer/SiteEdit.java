package io.lintel.navigation.transfer;

import io.lintel.model.page.Page;
import io.lintel.model.page.PageKey;
import io.lintel.model.page.PageStore;
import io.lintel.model.site.Site;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteStore;
import io.lintel.model.store.Change;
import io.lintel.model.store.Documents;
import io.lintel.model.store.Stored;
import io.lintel.navigation.tree.Navigation;
import io.lintel.navigation.tree.NavigationStore;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A whole site as an open change found it, and the revisions that turn it into something else. */
public final class SiteEdit {
    private final Change change;
    private final Stores stores;
    private final SiteKey key;
    private final Optional<Stored<Site>> site;
    private final Optional<Stored<Navigation>> navigation;
    private final Map<String, Stored<Page>> pages = new HashMap<>();

    public record Stores(SiteStore sites, PageStore pages, NavigationStore navigations) {}

    private record Pending(Difference difference, Runnable store) {}

    public SiteEdit(Change change, Stores stores, SiteKey key) {
        this.change = change;
        this.stores = stores;
        this.key = key;
        this.site = stores.sites().current(change, key);
        this.navigation = stores.navigations().current(change, key);
        stores.pages()
                .all(change, key)
                .forEach(page -> pages.put(page.value().key().name(), page));
    }

    public SiteContent content() {
        return new SiteContent(
                        key,
                        site.map(Stored::value).orElse(null),
                        new TreeMap<>(),
                        navigation.map(Stored::value).orElse(null))
                .withPages(pages.values().stream().map(Stored::value).toList());
    }

    public List<Difference> differences(SiteContent wanted) {
        return pending(wanted).stream().map(Pending::difference).toList();
    }

    /** Adds a revision to each document that differs. Once only. */
    public void save(SiteContent wanted) {
        pending(wanted).forEach(pending -> pending.store().run());
    }

    private List<Pending> pending(SiteContent wanted) {
        List<Pending> pending = new ArrayList<>();
        compare(stores.sites(), key, site.orElse(null), wanted.site(), pending);
        Set<String> names = new TreeSet<>(pages.keySet());
        names.addAll(wanted.pages().keySet());
        names.forEach(name -> compare(
                stores.pages(),
                new PageKey(key, name),
                pages.get(name),
                wanted.pages().get(name),
                pending));
        compare(stores.navigations(), key, navigation.orElse(null), wanted.navigation(), pending);
        return pending;
    }

    private <K, V> void compare(
            Documents<K, V> store, K document, @Nullable Stored<V> stored, @Nullable V wanted, List<Pending> pending) {
        V before = stored == null ? null : stored.value();
        if (!Objects.equals(before, wanted)) {
            long base = Stored.base(stored);
            pending.add(new Pending(
                    new Difference(store.id(document), before, wanted),
                    wanted == null
                            ? () -> store.delete(change, document, base)
                            : () -> store.put(change, wanted, base)));
        }
    }
}
