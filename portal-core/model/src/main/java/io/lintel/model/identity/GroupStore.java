package io.lintel.model.identity;

import io.lintel.api.identity.Membership;
import io.lintel.kernel.problem.NearestName;
import io.lintel.store.Database;
import io.lintel.store.StoreCache;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;

/** Groups and membership types. The {@code /platform} groups and {@code *, manager, member} exist from the start. */
public final class GroupStore {
    private static final String SELECT = "select id, label, description from account_group";
    private static final RowMapper<UserGroup> GROUP =
            (row, context) -> new UserGroup(row.getString(1), row.getString(2), row.getString(3));

    private final Database database;
    private final StoreCache<Optional<UserGroup>> byId;

    private final List<IdentityListener> listeners;

    GroupStore(Database database, List<IdentityListener> listeners) {
        this.listeners = listeners;
        this.database = database;
        this.byId = new StoreCache<>(
                database,
                "group",
                20_000,
                id -> database.read(handle ->
                        handle.select(SELECT + " where id = ?", id).map(GROUP).findOne()));
    }

    /** Cached, because menus show the labels of groups. */
    public Optional<UserGroup> find(String id) {
        return Database.canBeKey(id) ? byId.get(id) : Optional.empty();
    }

    /** Parents before their children. */
    public List<UserGroup> all() {
        return database.read(handle -> handle.select(SELECT).map(GROUP).list()).stream()
                .sorted(Comparator.comparing(UserGroup::id))
                .toList();
    }

    /**
     * @return false, changing nothing, if the group exists
     * @throws IdentityException if its path is malformed or its parent is missing
     */
    public boolean create(UserGroup group) {
        return database.write(handle -> {
            boolean inserted = insert(group);
            if (inserted) {
                listeners.forEach(listener -> listener.groupCreating(group));
            }
            return inserted;
        });
    }

    /** As {@link #create}, but also for a group that comes back from the trash. */
    boolean insert(UserGroup group) {
        IdentityNames.checkGroup(group.id());
        return database.write(handle -> {
            group.parentId().filter(parent -> find(parent).isEmpty()).ifPresent(parent -> {
                throw new IdentityException(
                        "the group " + group.id() + " needs its parent " + parent + " to exist first");
            });
            if (find(group.id()).isEmpty()) {
                listeners.forEach(listener -> listener.groupSaving(group, true));
            }
            // Also if it exists: another node may have made it so recently that this one has not heard.
            byId.changed(handle, group.id());
            int inserted = handle.execute(
                    "insert into account_group (id, label, description) values (?, ?, ?) on conflict do nothing",
                    group.id(),
                    group.label(),
                    group.description());
            if (inserted > 0) {
                database.afterCommit(() -> listeners.forEach(listener -> listener.groupCreated(group)));
            }
            return inserted > 0;
        });
    }

    /** Replaces the label and description. */
    public void update(UserGroup group) {
        database.execute(handle -> {
            listeners.forEach(listener -> listener.groupSaving(group, false));
            handle.execute(
                    "update account_group set label = ?, description = ? where id = ?",
                    group.label(),
                    group.description(),
                    group.id());
            byId.changed(handle, group.id());
            database.afterCommit(() -> listeners.forEach(listener -> listener.groupChanged(group)));
        });
    }

    void delete(Handle handle, String id) {
        handle.execute("delete from membership where account_group = ?", id);
        handle.execute("delete from account_group where id = ?", id);
        byId.changed(handle, id);
    }

    public void updateType(MembershipType type) {
        database.execute(handle -> {
            listeners.forEach(listener -> listener.typeSaving(type, false));
            handle.execute(
                    "update membership_type set description = ? where name = ?", type.description(), type.name());
        });
    }

    /** Deletes a membership type, which no user may still hold. */
    public void deleteType(String name) {
        database.execute(handle -> {
            findType(name).ifPresent(type -> listeners.forEach(listener -> listener.typeDeleting(type)));
            handle.execute("delete from membership_type where name = ?", name);
        });
    }

    private Optional<MembershipType> findType(String name) {
        return types().stream().filter(type -> type.name().equals(name)).findFirst();
    }

    public List<MembershipType> types() {
        return database.read(handle -> handle.select("select name, description from membership_type order by name")
                .map((row, context) -> new MembershipType(row.getString(1), row.getString(2)))
                .list());
    }

    /** @return false, changing nothing, if the type exists */
    public boolean createType(MembershipType type) {
        IdentityNames.check("membership type", type.name());
        int inserted = database.write(handle -> {
            if (findType(type.name()).isEmpty()) {
                listeners.forEach(listener -> listener.typeSaving(type, true));
            }
            return handle.execute(
                    "insert into membership_type (name, description) values (?, ?) on conflict do nothing",
                    type.name(),
                    type.description());
        });
        return inserted > 0;
    }

    /** @throws IdentityException if its group or type does not exist */
    public void requireKnown(Membership membership) {
        database.read(handle -> {
            requireKnown(handle, membership);
            return membership;
        });
    }

    static void requireKnown(Handle handle, Membership membership) {
        require(handle, "group", "account_group", "id", membership.group());
        require(handle, "membership type", "membership_type", "name", membership.type());
    }

    private static void require(Handle handle, String what, String table, String column, String name) {
        String select = "select " + column + " from " + table;
        if (handle.select(select + " where " + column + " = ?", name)
                .mapTo(String.class)
                .findOne()
                .isEmpty()) {
            List<String> known = handle.select(select).mapTo(String.class).list();
            throw new IdentityException("there is no " + what + " \"" + name + "\"" + NearestName.hint(known, name));
        }
    }
}
