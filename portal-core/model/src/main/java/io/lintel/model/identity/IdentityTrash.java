package io.lintel.model.identity;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lintel.api.identity.Membership;
import io.lintel.api.identity.User;
import io.lintel.store.AccountTables;
import io.lintel.store.AuthorAnonymizer;
import io.lintel.store.Database;
import io.lintel.store.Sha256;
import io.lintel.store.StoredJson;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.JdbiException;

/**
 * Deleted users and groups, until they are restored or erased. Their names are free meanwhile, and whoever takes one
 * inherits nothing. Call what changes it inside a transaction. Thread-safe.
 */
public final class IdentityTrash {
    public static final String USER = "user";
    public static final String GROUP = "group";

    /** The audit log's event for an erased person. Its argument is the name's {@link #fingerprint}. */
    public static final String PERSON_ERASED = "audit.user-erased";

    private static final String SELECT = "select id, kind, name, label, author, deleted_at from deleted_identity ";

    private final Database database;
    private final IdentityStore identity;
    private final AccountTables accountTables;

    public record Entry(long id, String kind, String name, String label, String author, Instant time) {}

    private record DeletedUser(String email, List<AccountTables.Row> rows) {}

    public IdentityTrash(Database database, IdentityStore identity) {
        this.database = database;
        this.identity = identity;
        this.accountTables = new AccountTables(database);
    }

    /** Lets a later start see that a declared user must not be made again, without the name being kept. */
    public static String fingerprint(String name) {
        return Sha256.hex(("erased user " + name).getBytes(UTF_8));
    }

    /** @param dashboard given back by {@link #restoreUser} */
    public void deleteUser(User user, String author, String dashboard) {
        database.execute(handle -> {
            List<AccountTables.Row> rows = accountTables.copy(handle, user.name()).stream()
                    .filter(row -> !row.table().equals("membership"))
                    .toList();
            String label = user.displayName().isEmpty()
                    ? (user.firstName() + " " + user.lastName()).strip()
                    : user.displayName();
            long id = insert(handle, USER, user.name(), label, author, new DeletedUser(user.email(), rows));
            handle.execute("update deleted_identity set dashboard = ? where id = ?", dashboard, id);
            keepMemberships(handle, "deleted_user", id, "member_name", "account", user.name());
            identity.deleteUser(user.name());
            accountTables.delete(handle, user.name());
        });
    }

    public void deleteGroup(UserGroup group, String author) {
        database.execute(handle -> {
            long id = insert(handle, GROUP, group.id(), group.label(), author, group);
            keepMemberships(handle, "deleted_group", id, "account_group", "account_group", group.id());
            identity.deleteGroup(group);
        });
    }

    private static long insert(Handle handle, String kind, String name, String label, String author, Record body) {
        return handle.createUpdate("""
                        insert into deleted_identity (kind, name, label, author, body, deleted_at)
                        values (?, ?, ?, ?, ?, current_timestamp)""")
                .bind(0, kind)
                .bind(1, name)
                .bind(2, label)
                .bind(3, author)
                .bind(4, StoredJson.write(body))
                .executeAndReturnGeneratedKeys("id")
                .mapTo(long.class)
                .one();
    }

    private static void keepMemberships(
            Handle handle, String side, long id, String keptColumn, String liveColumn, String name) {
        handle.execute(
                "update deleted_membership set %s = ? where %1$s is null and %s = ?".formatted(side, keptColumn),
                id,
                name);
        handle.execute("""
                insert into deleted_membership (%s, member_name, account_group, membership_type)
                select cast(? as bigint), account, account_group, membership_type from membership where %s = ?""".formatted(side, liveColumn), id, name);
    }

    /** Newest first. */
    public List<Entry> all() {
        return entries("order by id desc");
    }

    /** The newest of that name. */
    public Optional<Entry> find(String kind, String name) {
        return entries("where kind = ? and name = ? order by id desc limit 1", kind, name).stream()
                .findFirst();
    }

    /**
     * Brings the account back with its password, profile, memberships, preferences and drafts, but no sign-in, token or mail.
     *
     * @return its dashboard
     * @throws IdentityException if another account has its name or its link to a directory
     */
    public String restoreUser(Entry entry) {
        return database.write(handle -> {
            if (identity.find(entry.name).isPresent()) {
                throw taken(entry);
            }
            String dashboard = column(handle, entry, "dashboard");
            try {
                accountTables.insert(handle, StoredJson.read(column(handle, entry, "body"), DeletedUser.class).rows);
            } catch (JdbiException e) {
                throw Database.isDuplicate(e) ? taken(entry) : e;
            }
            takeMemberships(handle, entry, "deleted_user", "deleted_group")
                    .forEach(held -> new AccountRows(handle, entry.name).join(held.getValue()));
            identity.announceRestored(handle, entry.name);
            return dashboard;
        });
    }

    /** @throws IdentityException if there is a group of that name, or its parent is missing */
    public void restoreGroup(Entry entry) {
        database.execute(handle -> {
            if (!identity.groups().insert(StoredJson.read(column(handle, entry, "body"), UserGroup.class))) {
                throw taken(entry);
            }
            takeMemberships(handle, entry, "deleted_group", "deleted_user").stream()
                    .filter(held -> identity.find(held.getKey()).isPresent())
                    .forEach(held -> identity.addMembership(held.getKey(), held.getValue()));
        });
    }

    /** Removes the entry, and gives those of its memberships, by user, that wait for no other. */
    private List<Map.Entry<String, Membership>> takeMemberships(
            Handle handle, Entry entry, String side, String otherSide) {
        List<Map.Entry<String, Membership>> ready = handle.select(
                        "select member_name, membership_type, account_group from deleted_membership where %s = ? and %s is null"
                                .formatted(side, otherSide),
                        entry.id)
                .map((row, context) -> Map.entry(row.getString(1), new Membership(row.getString(2), row.getString(3))))
                .list();
        handle.execute(
                "update deleted_membership set %s = null where %1$s = ? and %s is not null".formatted(side, otherSide),
                entry.id);
        erase(entry);
        return ready.stream()
                .filter(held -> identity.groups().find(held.getValue().group()).isPresent())
                .toList();
    }

    /** It can then no longer be restored. */
    public void erase(Entry entry) {
        database.execute(handle -> handle.execute("delete from deleted_identity where id = ?", entry.id));
    }

    /**
     * Erases every deleted account of this name, and its name as the one who deleted others.
     *
     * @return the addresses that the accounts had
     */
    public Set<String> erasePerson(String name, Instant until) {
        return database.write(handle -> {
            Set<String> addresses = new HashSet<>();
            for (Entry entry : entries("where kind = ? and name = ?", USER, name)) {
                addresses.add(StoredJson.read(column(handle, entry, "body"), DeletedUser.class).email);
                erase(entry);
            }
            addresses.remove("");
            handle.execute(
                    "update deleted_identity set author = ? where author = ? and deleted_at <= ?",
                    AuthorAnonymizer.ERASED,
                    name,
                    until.atOffset(ZoneOffset.UTC));
            if (identity.find(name).isEmpty()) {
                accountTables.delete(handle, name);
            }
            return addresses;
        });
    }

    private List<Entry> entries(String condition, Object... values) {
        return database.read(handle -> handle.select(SELECT + condition, values)
                .map((row, context) -> new Entry(
                        row.getLong(1),
                        row.getString(2),
                        row.getString(3),
                        row.getString(4),
                        row.getString(5),
                        row.getObject(6, OffsetDateTime.class).toInstant()))
                .list());
    }

    private static String column(Handle handle, Entry entry, String column) {
        return handle.select("select " + column + " from deleted_identity where id = ? for update", entry.id)
                .mapTo(String.class)
                .findOne()
                .orElseThrow(() -> new IdentityException("\"" + entry.name + "\" is no longer in the trash"));
    }

    private static IdentityException taken(Entry entry) {
        return new IdentityException(
                "another " + entry.kind + " has taken the place of \"" + entry.name + "\"; delete that one first");
    }
}
