package io.lintel.navigation.importer;

import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteType;
import io.lintel.model.store.Authorship;
import io.lintel.model.store.Change;
import io.lintel.navigation.descriptor.NavigationDescriptor;
import io.lintel.navigation.tree.Navigation;
import io.lintel.navigation.tree.NavigationStore;
import io.lintel.navigation.tree.Node;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** {@code navigation.xml}. The priority is an item, and so is each node without its children. */
final class NavigationPart implements Part<NavigationDescriptor> {
    private static final String PRIORITY = "priority";
    private static final NavigationDescriptor NO_FILE = new NavigationDescriptor(Navigation.NO_PRIORITY, List.of());

    private final NavigationStore store;

    NavigationPart(NavigationStore store) {
        this.store = store;
    }

    @Override
    public String name() {
        return "navigation";
    }

    @Override
    public String fileName(SiteType type) {
        return NavigationDescriptor.FILE;
    }

    @Override
    public Optional<NavigationDescriptor> read(Contribution<NavigationDescriptor> contribution) {
        return contribution.read(NavigationDescriptor::read, NO_FILE);
    }

    @Override
    public Draft<NavigationDescriptor> open(Change change, SiteKey site) {
        var navigation = new Edited<>(store, site, store.current(change, site).orElse(null));
        return new Draft<>() {
            @Override
            public void apply(NavigationDescriptor descriptor, Judge judge) {
                Navigation current = navigation.value();
                if (current == null && descriptor.equals(NO_FILE)) {
                    return;
                }
                Integer stored = current == null ? null : current.priority();
                int priority = judge.accepts(PRIORITY, descriptor.priority(), stored)
                        ? descriptor.priority()
                        : Objects.requireNonNullElse(stored, Navigation.NO_PRIORITY);
                List<Node> nodes = current == null ? List.of() : current.nodes();
                for (NavigationDescriptor.Fragment fragment : descriptor.fragments()) {
                    nodes = new NodeMerge(judge).apply(nodes, fragment);
                }
                navigation.set(new Navigation(site, priority, nodes), judge.authorship());
            }

            @Override
            public void prune(Ledger ledger, Authorship by) {
                Navigation current = navigation.value();
                if (current != null) {
                    navigation.set(
                            new Navigation(site, current.priority(), NodeMerge.prune(current.nodes(), "", ledger)), by);
                }
            }

            @Override
            public boolean save() {
                return navigation.save(change);
            }
        };
    }
}
