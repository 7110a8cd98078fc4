package io.lintel.model.identity;

import io.lintel.api.identity.Authenticator;
import io.lintel.api.identity.Membership;
import io.lintel.api.identity.User;
import io.lintel.api.identity.UserStore;
import io.lintel.model.store.Database;
import io.lintel.model.store.StoreCache;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;

/**
 * The portal's own accounts. Reads are cached, and a change shows on the next one. A change that names an unknown
 * user, group or membership type throws {@link IdentityException} and stores nothing. Thread-safe.
 */
public final class IdentityStore implements UserStore, Authenticator {
    private final Database database;
    private final Groups groups;
    private final Passwords passwords = new Passwords();
    private final List<IdentityListener> listeners = new CopyOnWriteArrayList<>();
    private final StoreCache<Optional<User>> users;
    private final OpenSignIns signIns;

    public IdentityStore(Database database) {
        this.database = database;
        this.groups = new Groups(database, listeners);
        this.users = new StoreCache<>(
                database, "user", 20_000, name -> database.read(handle -> new AccountRows(handle, name).load()));
        this.signIns = new OpenSignIns(database);
    }

    public LinkedAccounts linked() {
        return new LinkedAccounts(database, this);
    }

    public OpenSignIns signIns() {
        return signIns;
    }

    public Groups groups() {
        return groups;
    }

    @Override
    public Optional<User> find(String name) {
        return Database.canBeKey(name) ? users.get(name) : Optional.empty();
    }

    /** Takes as long for an unknown or disabled user as for a wrong password. */
    @Override
    public Optional<String> authenticate(String username, String password) {
        boolean matches = passwords.verify(password, passwordHash(username).orElse(null));
        return matches ? find(username).filter(User::enabled).map(User::name) : Optional.empty();
    }

    public boolean hasUsersBeside(String name) {
        return database.read(handle -> handle.select("select exists (select 1 from account where name <> ?)", name)
                .mapTo(boolean.class)
                .one());
    }

    public boolean hasPassword(String name) {
        return passwordHash(name).isPresent();
    }

    /**
     * Stores the account with its memberships and profile.
     *
     * @param password null for an account that cannot sign in with one
     * @return false, changing nothing, if the name is taken
     */
    public boolean createUser(User user, @Nullable String password) {
        return createUser(user, password, handle -> {});
    }

    /** @param also more to store in the same transaction */
    boolean createUser(User user, @Nullable String password, Consumer<Handle> also) {
        Names.check("user name", user.name());
        if (find(user.name()).isPresent()) {
            return false;
        }
        Optional<String> hash = Optional.ofNullable(password).map(passwords::hash);
        try {
            database.execute(handle -> {
                var rows = new AccountRows(handle, user.name());
                rows.insert(user);
                hash.ifPresent(rows::setPasswordHash);
                also.accept(handle);
                users.changed(handle, user.name());
                // The name may have been someone else's.
                signIns.endAll(handle, user.name());
            });
        } catch (JdbiException e) {
            if (Database.isDuplicate(e)) {
                users.forget(user.name());
                return false;
            }
            throw e;
        }
        listeners.forEach(listener -> listener.userSaved(null, user));
        return true;
    }

    public void listen(IdentityListener listener) {
        listeners.add(listener);
    }

    /** Replaces everything but the password. Disabling an account ends its sign-ins. */
    public void updateUser(User user) {
        change(user.name(), rows -> rows.update(user));
    }

    /** Also ends the user's sign-ins. */
    public void setPassword(String name, String password) {
        String hash = passwords.hash(password);
        change(name, rows -> {
            rows.source().ifPresent(source -> {
                throw new IdentityException(
                        "the account \"" + name + "\" belongs to " + source + ", where its password is kept");
            });
            rows.setPasswordHash(hash);
        });
    }

    /** @param value null removes the attribute */
    public void setProfileAttribute(String name, String key, @Nullable String value) {
        change(name, rows -> rows.setAttribute(key, value));
    }

    /** With everything that would let someone act as the user, or that the next user of this name would inherit. */
    public void deleteUser(String name) {
        Optional<User> user = find(name);
        database.execute(handle -> {
            for (String table : List.of("remember_me", "api_token", "draft")) {
                handle.execute("delete from " + table + " where account = ?", name);
            }
            handle.execute("delete from account where name = ?", name);
            users.changed(handle, name);
            signIns.endAll(handle, name);
        });
        user.ifPresent(deleted -> listeners.forEach(listener -> listener.userDeleted(deleted)));
    }

    /** With its memberships. It must have no subgroups. */
    public void deleteGroup(Group group) {
        database.execute(handle -> {
            groups.delete(handle, group.id());
            users.allChanged(handle);
        });
        listeners.forEach(listener -> listener.groupDeleted(group));
    }

    public void addMembership(String name, Membership membership) {
        change(name, rows -> rows.join(membership));
    }

    public void removeMembership(String name, Membership membership) {
        change(name, rows -> rows.leave(membership));
    }

    void change(String name, Consumer<AccountRows> work) {
        Optional<User> before = find(name);
        database.execute(handle -> {
            var rows = new AccountRows(handle, name);
            rows.lock();
            work.accept(rows);
            users.changed(handle, name);
            if (rows.revokesSignIns()) {
                signIns.endAll(handle, name);
            }
        });
        find(name).ifPresent(after -> listeners.forEach(listener -> listener.userSaved(before.orElse(after), after)));
    }

    private Optional<String> passwordHash(String name) {
        return Database.canBeKey(name)
                ? database.read(handle -> new AccountRows(handle, name).passwordHash())
                : Optional.empty();
    }
}
