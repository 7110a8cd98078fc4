package io.lintel.model.registry;

import io.lintel.model.store.Authorship;
import io.lintel.model.store.DocumentKind;
import io.lintel.model.store.Documents;
import io.lintel.model.store.Revision;
import io.lintel.model.store.Revisions;
import io.lintel.model.store.Stored;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The application registry: the stored categories. */
public final class CategoryStore extends Documents<String, Category> {
    private static final String SCOPE = "registry";
    private static final Authorship DECLARED = Authorship.imported("extensions");

    private final Revisions revisions;

    public CategoryStore(Revisions revisions) {
        super(revisions, new DocumentKind<>("category", Category.class, Category::name, name -> name, name -> SCOPE));
        this.revisions = revisions;
    }

    /** Sorted by name. */
    public List<Category> all() {
        return keysIn(SCOPE).stream().flatMap(name -> find(name).stream()).toList();
    }

    /** Stores what extensions declare, except for categories that an administrator has edited or deleted. */
    public void adopt(List<Category> declared) {
        Map<String, Category> merged = new LinkedHashMap<>();
        declared.forEach(category -> merged.merge(category.name(), category, Category::plus));
        for (Category category : merged.values()) {
            if (!find(category.name()).equals(Optional.of(category))) {
                revisions.commitOnLatest(DECLARED, change -> {
                    Optional<Revision<Category>> last =
                            history(category.name()).stream().reduce((older, newer) -> newer);
                    return last.isEmpty() || last.get().by().equals(DECLARED)
                            ? put(change, category, last.map(Revision::number).orElse(Stored.NONE))
                            : Stored.NONE;
                });
            }
        }
    }
}
