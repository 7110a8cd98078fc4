package io.lintel.model.identity;

import io.lintel.api.identity.Membership;
import io.lintel.api.identity.User;
import io.lintel.store.Database;
import io.lintel.store.StoreCache;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;

/**
 * Reads and stores many accounts with a few statements for each thousand, where {@link IdentityStore} needs a dozen for
 * each account. Listeners hear of every change as they do there. Thread-safe.
 */
public final class AccountBatch {
    private static final int CHUNK = 1_000;

    private final Database database;
    private final IdentityStore identity;
    private final List<IdentityListener> listeners;
    private final StoreCache<Optional<User>> cache;

    /**
     * It may add memberships and set profile attributes, but takes none away.
     *
     * @param before null for a new account
     */
    public record Change(@Nullable User before, User after) {}

    AccountBatch(
            Database database,
            IdentityStore identity,
            List<IdentityListener> listeners,
            StoreCache<Optional<User>> cache) {
        this.database = database;
        this.identity = identity;
        this.listeners = listeners;
        this.cache = cache;
    }

    /** The accounts with these names or ones like them, by {@link IdentityNames#folded folded} name. */
    public Map<String, User> findAlike(List<String> names) {
        Map<String, User> found = new HashMap<>();
        chunks(names)
                .forEach(chunk -> load(
                                "folded_name",
                                chunk.stream().map(IdentityNames::folded).toList())
                        .forEach(user -> found.put(IdentityNames.folded(user.name()), user)));
        return found;
    }

    /** Those that still exist, in the order of the names. Only a thousand are in memory at a time. */
    public void forEach(List<String> names, Consumer<User> action) {
        for (List<String> chunk : chunks(names)) {
            Map<String, User> found = load("name", chunk).stream().collect(Collectors.toMap(User::name, user -> user));
            chunk.stream().flatMap(name -> Stream.ofNullable(found.get(name))).forEach(action);
        }
    }

    /** For each of these {@link VerifiedAddresses#folded folded} addresses, the enabled accounts that sign in with it. */
    public Map<String, List<String>> addressOwners(List<String> addresses) {
        Map<String, List<String>> owners = new HashMap<>();
        for (List<String> chunk : chunks(addresses)) {
            owners.putAll(database.read(handle -> handle.createQuery("""
                            select v.address, v.account from verified_address v join account a on a.name = v.account
                            where v.address in (<addresses>) and a.enabled order by v.account""")
                    .bindList("addresses", chunk)
                    .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
                    .collect(Collectors.groupingBy(
                            Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())))));
        }
        return owners;
    }

    /** The names of the accounts that a directory or provider owns. */
    public Set<String> outsideAccounts() {
        return names("select account from outside_account");
    }

    public Set<String> accountsWithPassword() {
        return names("select name from account where password_hash is not null");
    }

    /**
     * Stores all or none, as an administrator's doing: an address that is set counts as verified.
     *
     * @param progress is told how many are stored so far
     * @throws IdentityException if a listener refuses one, or a name has just been taken
     */
    public void store(List<Change> changes, IntConsumer progress) {
        // In the order of the indexes. In any other, the embedded database reads and writes each page again and again.
        List<Change> ordered = changes.stream()
                .sorted(Comparator.comparing(change -> change.after.name(), String.CASE_INSENSITIVE_ORDER))
                .toList();
        database.execute(handle -> {
            Set<String> signedIn = names(
                    "select account from sign_in union select account from remember_me union select account from pending_sign_in");
            List<Change> stored = new ArrayList<>();
            for (List<Change> chunk : chunks(ordered)) {
                List<Change> complete = chunk.stream().map(this::withDefaults).toList();
                write(handle, complete);
                for (Change change : complete) {
                    // A new account's name may have been someone else's.
                    if ((change.before == null || !change.after.enabled()) && signedIn.contains(change.after.name())) {
                        identity.signIns().endAll(handle, change.after.name());
                    }
                    askListeners(change);
                }
                stored.addAll(complete);
                progress.accept(stored.size());
            }
            cache.allChanged(handle);
            database.afterCommit(() -> stored.forEach(
                    change -> listeners.forEach(listener -> listener.userSaved(change.before, change.after))));
        });
    }

    private Change withDefaults(Change change) {
        User user = change.after;
        if (change.before != null) {
            return change;
        }
        IdentityNames.check("user name", user.name());
        Set<Membership> memberships = new HashSet<>(user.memberships());
        listeners.forEach(listener -> memberships.addAll(listener.defaultsFor(user.name())));
        return new Change(
                null,
                new User(
                        user.name(),
                        user.firstName(),
                        user.lastName(),
                        user.displayName(),
                        user.email(),
                        user.enabled(),
                        memberships,
                        user.profile()));
    }

    private void askListeners(Change change) {
        try {
            listeners.forEach(listener -> listener.userSaving(change.before, change.after, null));
        } catch (IdentityException e) {
            throw new IdentityException(change.after.name() + ": " + e.getMessage(), e);
        }
    }

    private static void write(Handle handle, List<Change> changes) {
        try {
            run(
                    handle,
                    """
                    insert into account (first_name, last_name, display_name, email, enabled, folded_name, name)
                    values (?, ?, ?, ?, ?, ?, ?)""",
                    changes.stream().filter(change -> change.before == null).map(AccountBatch::details));
        } catch (JdbiException e) {
            throw Database.isDuplicate(e) ? new IdentityException("someone has just taken one of the names", e) : e;
        }
        List<Change> edits =
                changes.stream().filter(change -> change.before != null).toList();
        run(handle, """
                update account set first_name = ?, last_name = ?, display_name = ?, email = ?, enabled = ?, folded_name = ?
                where name = ?""", edits.stream().map(AccountBatch::details));
        run(
                handle,
                "delete from account_link where account = ?",
                edits.stream()
                        .filter(change -> sets(change, User::email) || sets(change, User::enabled))
                        .map(change -> List.of(change.after.name())));
        run(
                handle,
                "update outside_account set withdrawn = false where account = ?",
                edits.stream()
                        .filter(change -> change.after.enabled() && sets(change, User::enabled))
                        .map(change -> List.of(change.after.name())));
        run(
                handle,
                "delete from verified_address where account = ?",
                edits.stream().filter(change -> sets(change, User::email)).map(change -> List.of(change.after.name())));
        run(
                handle,
                VerifiedAddresses.INSERT,
                changes.stream()
                        .filter(change -> sets(change, User::email)
                                && !change.after.email().isEmpty())
                        .map(change -> List.of(change.after.name(), VerifiedAddresses.folded(change.after.email()))));
        run(
                handle,
                "insert into membership (account, account_group, membership_type) values (?, ?, ?) on conflict do nothing",
                changes.stream()
                        .flatMap(change -> change.after.memberships().stream()
                                .filter(held ->
                                        sets(change, user -> user.memberships().contains(held)))
                                .map(held -> List.of(change.after.name(), held.group(), held.type()))));
        run(
                handle,
                "delete from profile_attribute where account = ? and name = ?",
                edits.stream().flatMap(AccountBatch::newAttributes).map(row -> row.subList(0, 2)));
        run(
                handle,
                "insert into profile_attribute (account, name, content) values (?, ?, ?)",
                changes.stream().flatMap(AccountBatch::newAttributes));
    }

    private static boolean sets(Change change, Function<User, Object> field) {
        return change.before == null || !field.apply(change.before).equals(field.apply(change.after));
    }

    private static List<?> details(Change change) {
        User user = change.after;
        return List.of(
                user.firstName(),
                user.lastName(),
                user.displayName(),
                user.email(),
                user.enabled(),
                IdentityNames.folded(user.name()),
                user.name());
    }

    private static Stream<List<?>> newAttributes(Change change) {
        return change.after.profile().entrySet().stream()
                .filter(entry -> sets(change, user -> user.profile().getOrDefault(entry.getKey(), "")))
                .map(entry -> List.of(change.after.name(), entry.getKey(), entry.getValue()));
    }

    private static void run(Handle handle, String sql, Stream<List<?>> rows) {
        try (PreparedBatch batch = handle.prepareBatch(sql)) {
            rows.forEach(row -> batch.add(row.toArray()));
            if (batch.size() > 0) {
                batch.execute();
            }
        }
    }

    private List<User> load(String column, List<String> values) {
        return database.read(handle -> {
            Function<String, Query> select =
                    query -> handle.createQuery(query + " where a." + column + " in (<values>)")
                            .bindList("values", values);
            Map<String, Set<Membership>> memberships = select.apply(
                            "select a.name, m.membership_type, m.account_group from account a join membership m on m.account = a.name")
                    .map((row, context) ->
                            Map.entry(row.getString(1), new Membership(row.getString(2), row.getString(3))))
                    .collect(Collectors.groupingBy(
                            Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toSet())));
            Map<String, Map<String, String>> profiles = select.apply(
                            "select a.name, p.name, p.content from account a join profile_attribute p on p.account = a.name")
                    .map((row, context) -> List.of(row.getString(1), row.getString(2), row.getString(3)))
                    .collect(Collectors.groupingBy(
                            row -> row.get(0), Collectors.toMap(row -> row.get(1), row -> row.get(2))));
            return select.apply("select name, first_name, last_name, display_name, email, enabled from account a")
                    .map((row, context) -> new User(
                            row.getString(1),
                            row.getString(2),
                            row.getString(3),
                            row.getString(4),
                            row.getString(5),
                            row.getBoolean(6),
                            memberships.getOrDefault(row.getString(1), Set.of()),
                            profiles.getOrDefault(row.getString(1), Map.of())))
                    .list();
        });
    }

    private Set<String> names(String query) {
        return database.read(handle -> handle.select(query).mapTo(String.class).set());
    }

    private static <T> List<List<T>> chunks(List<T> all) {
        return IntStream.iterate(0, start -> start < all.size(), start -> start + CHUNK)
                .mapToObj(start -> all.subList(start, Math.min(all.size(), start + CHUNK)))
                .toList();
    }
}
