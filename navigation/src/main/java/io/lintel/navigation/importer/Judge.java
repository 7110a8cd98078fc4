package io.lintel.navigation.importer;

import io.lintel.model.store.Authorship;
import io.lintel.model.store.Json;
import io.lintel.navigation.importer.ImportSource.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides, item by item, whether one file's version replaces the stored one. All the rules of the modes are here. */
final class Judge implements NodeJudge {
    private final Ledger ledger;
    private final Contribution<?> contribution;
    private final ImportSource source;
    private final Authorship authorship;
    private final List<String> order;
    private final boolean vacanciesOnly;
    private final Map<String, Ledger.Declaration> before;
    private final Map<String, Ledger.Declaration> declared = new HashMap<>();
    private final Set<String> settled = new HashSet<>();
    private final List<ImportConflict> conflicts = new ArrayList<>();

    /**
     * @param order the ids of the deployed sources, lowest precedence first
     * @param vacanciesOnly for an unchanged file, which may only take over what another source has abandoned
     */
    Judge(
            Ledger ledger,
            Contribution<?> contribution,
            Authorship authorship,
            List<String> order,
            boolean vacanciesOnly) {
        this.ledger = ledger;
        this.contribution = contribution;
        this.source = contribution.source();
        this.authorship = authorship;
        this.order = order;
        this.vacanciesOnly = vacanciesOnly;
        this.before = ledger.declaredBy(contribution.id());
    }

    Authorship authorship() {
        return authorship;
    }

    @Override
    public boolean accepts(String item, Object offered, @Nullable Object current) {
        String offer = Ledger.hash(offered);
        // With the mode, because an item that `insert` passed over is news to `merge`.
        var declaration = new Ledger.Declaration(offer + source.mode().name().charAt(0), declared.size());
        declared.put(item, declaration);
        Ledger.Declaration earlier = before.get(item);
        boolean accepted = decide(
                item,
                offered,
                offer,
                current == null ? null : Ledger.hash(current),
                earlier == null || !earlier.hash().equals(declaration.hash()));
        if (accepted) {
            ledger.wrote(item, new Ledger.Written(contribution.id(), source.kind(), offer));
            settled.add(item);
        }
        return accepted;
    }

    @Override
    public boolean evicts(String item) {
        boolean evicted = source.mode() == ImportMode.OVERWRITE && !vacanciesOnly && !isOutranked(ledger.written(item));
        if (evicted) {
            ledger.forget(item);
        }
        return evicted;
    }

    @Override
    public void madeFiller(String item, Object value) {
        ledger.wroteFiller(item, value);
    }

    @Override
    public boolean leads() {
        return source.kind() != Kind.EXTENSION && order.get(0).equals(contribution.id()) && !vacanciesOnly;
    }

    @Override
    public OptionalInt earlierPosition(String item) {
        Ledger.Declaration earlier = before.get(item);
        return earlier == null ? OptionalInt.empty() : OptionalInt.of(earlier.position());
    }

    void finish() {
        before.keySet().stream().filter(item -> !declared.containsKey(item)).forEach(settled::add);
        ledger.applied(
                contribution.id(),
                new Ledger.Applied(source.origin(), source.kind(), contribution.fingerprint()),
                declared,
                settled,
                conflicts);
    }

    private boolean decide(String item, Object offered, String offer, @Nullable String stored, boolean isNews) {
        Ledger.Written last = ledger.written(item);
        boolean edited = !Objects.equals(stored, last == null ? null : last.hash());
        if (!edited && (last == null ? !vacanciesOnly : ledger.isAbandoned(item))) {
            return true;
        }
        if (vacanciesOnly) {
            return false;
        }
        if (source.mode() == ImportMode.CONSERVE || source.mode() == ImportMode.INSERT) {
            return stored == null;
        }
        if (isOutranked(last)) {
            return false;
        }
        boolean ownAndIntact = !edited && last != null && last.source().equals(contribution.id());
        boolean firstOffer = stored == null && !before.containsKey(item);
        if (source.mode() == ImportMode.OVERWRITE || source.override() || ownAndIntact || firstOffer) {
            return true;
        }
        if (edited) {
            return offer.equals(stored)
                    || (isNews
                            && conflict(
                                    item,
                                    offered,
                                    "an administrator has " + (stored == null ? "deleted" : "edited") + " it"));
        }
        if (last != null && last.kind() == Kind.HOME && order.contains(last.source())) {
            return isNews
                    && !offer.equals(stored)
                    && conflict(item, offered, "it is also defined in " + SitesFolder.ORIGIN);
        }
        return isNews;
    }

    /** A later extension's version stays, except against an edit in the home. */
    private boolean isOutranked(Ledger.@Nullable Written last) {
        return last != null
                && source.kind() != Kind.HOME
                && order.indexOf(last.source()) > order.indexOf(contribution.id());
    }

    /** Records that the stored version is kept; always false, the verdict. */
    private boolean conflict(String item, Object offered, String cause) {
        settled.add(item);
        conflicts.add(new ImportConflict(
                source.site(), item, source.origin(), contribution.displayName(), Json.write(offered)));
        contribution.warn("conflict: " + source.site() + ", " + item + ", was not imported, because " + cause);
        return false;
    }
}
