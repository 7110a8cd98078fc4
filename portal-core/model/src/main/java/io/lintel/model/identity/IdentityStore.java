package io.lintel.model.identity;

import io.lintel.api.identity.Authenticator;
import io.lintel.api.identity.Membership;
import io.lintel.api.identity.User;
import io.lintel.api.identity.UserDirectory;
import io.lintel.api.identity.UserStore;
import io.lintel.store.Database;
import io.lintel.store.StoreCache;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * The portal's own accounts. Reads are cached, and a change shows on the next one. A change that names an unknown
 * user, group or membership type throws {@link IdentityException} and stores nothing. Inside another
 * transaction it is a part of that one, and listeners hear of it once that has committed. Thread-safe.
 */
public final class IdentityStore implements UserStore, Authenticator {
    private final Database database;
    private final GroupStore groups;
    private final PasswordHasher passwords = new PasswordHasher();
    private final List<IdentityListener> listeners = new CopyOnWriteArrayList<>();
    private final StoreCache<Optional<User>> users;
    private final SignInStore signIns;
    private final LinkedAccounts linked;
    private final AccountDirectory directory;
    private final VerifiedAddresses addresses;
    private final SecondFactorStore secondFactors;

    public IdentityStore(Database database) {
        this.database = database;
        this.groups = new GroupStore(database, listeners);
        this.users = new StoreCache<>(
                database, "user", 20_000, name -> database.read(handle -> new AccountRows(handle, name).load()));
        this.signIns = new SignInStore(database);
        this.linked = new LinkedAccounts(database, this);
        this.addresses = new VerifiedAddresses(database);
        this.secondFactors = new SecondFactorStore(database, signIns);
        this.directory = new AccountDirectory(database);
        users.watch(directory);
    }

    public UserDirectory directory() {
        return directory;
    }

    public VerifiedAddresses addresses() {
        return addresses;
    }

    public AccountLookup lookup() {
        return new AccountLookup(database, addresses);
    }

    public AccountLinks links() {
        return new AccountLinks(database, Clock.systemUTC());
    }

    public SecondFactorStore secondFactors() {
        return secondFactors;
    }

    public AccountBatch batch() {
        return new AccountBatch(database, this, listeners, users);
    }

    public LinkedAccounts linked() {
        return linked;
    }

    public SignInStore signIns() {
        return signIns;
    }

    public GroupStore groups() {
        return groups;
    }

    @Override
    public Optional<User> find(String name) {
        return Database.canBeKey(name) ? users.get(name) : Optional.empty();
    }

    /** Takes as long for an unknown or disabled user as for a wrong password. */
    @Override
    public Optional<String> authenticate(String username, String password) {
        return isPassword(username, password)
                ? find(username).filter(User::enabled).map(User::name)
                : Optional.empty();
    }

    /** Also for an account that is disabled. */
    public boolean isPassword(String name, String password) {
        return passwords.verify(password, passwordHash(name).orElse(null));
    }

    public boolean hasUsersBeside(String name) {
        return database.read(handle -> handle.select("select exists (select 1 from account where name <> ?)", name)
                .mapTo(boolean.class)
                .one());
    }

    public boolean hasPassword(String name) {
        return passwordHash(name).isPresent();
    }

    /** It changes whenever the password is set, and tells nothing about it. Empty if the account has none. */
    public Optional<String> passwordStamp(String name) {
        return passwordHash(name).map(RandomTokens::hash);
    }

    /**
     * Whether the password is still the one with this stamp. It waits for a change that is under way, so if it answers
     * true, any later change ends the sign-ins that were stored before this call.
     */
    public boolean keepsPassword(String name, String stamp) {
        return database.write(handle -> {
            handle.select("select name from account where name = ? for update", name)
                    .mapTo(String.class)
                    .list();
            return passwordStamp(name).equals(Optional.of(stamp));
        });
    }

    /**
     * Stores the account with its memberships and profile.
     *
     * @param password null for an account that cannot sign in with one
     * @return false, changing nothing, if the name is taken, or one that {@link IdentityNames#folded looks like it}
     */
    public boolean createUser(User user, @Nullable String password) {
        return createUser(user, password, stored -> {});
    }

    /** @param inSameTransaction stores more in the same transaction, which begins only once the slow hashing is done */
    public boolean createUser(User user, @Nullable String password, Consumer<User> inSameTransaction) {
        IdentityNames.check("user name", user.name());
        if (find(user.name()).isPresent()) {
            return false;
        }
        Optional<String> hash = Optional.ofNullable(password).map(passwords::hash);
        return database.write(handle -> {
            var rows = new AccountRows(handle, user.name());
            // Also if the name is taken: another node may have done that so recently that this one has not heard.
            users.changed(handle, user.name());
            if (!rows.insert(user)) {
                return false;
            }
            hash.ifPresent(rows::setPasswordHash);
            listeners.forEach(listener -> listener.defaultsFor(user.name()).forEach(rows::join));
            // The name may have been someone else's.
            signIns.endAll(handle, user.name());
            User stored = rows.load().orElseThrow();
            listeners.forEach(listener -> listener.userSaving(null, stored, password));
            inSameTransaction.accept(stored);
            notifyAfterCommit(listener -> listener.userSaved(null, stored));
            return true;
        });
    }

    /** Like {@link #createUser}, for an account that the server or an extension's files call for. */
    public boolean declareUser(User user, @Nullable String password) {
        return createUser(
                user,
                password,
                stored -> database.execute(handle -> {
                    handle.execute("update account set declared = true where name = ?", user.name());
                    addresses.add(stored);
                }));
    }

    public boolean isDeclared(String name) {
        return database.read(
                handle -> handle.select("select count(*) > 0 from account where name = ? and declared", name)
                        .mapTo(boolean.class)
                        .one());
    }

    public void listen(IdentityListener listener) {
        listeners.add(listener);
    }

    /** Replaces everything but the password. Disabling an account ends its sign-ins. */
    public void updateUser(User user) {
        changeUnlessRefused(user.name(), null, rows -> keepingOwnedFields(rows, () -> rows.update(user)));
    }

    /**
     * The same, for an edit of the account as it is now. Other changes to it wait, so the edit cannot undo one.
     *
     * @param edit runs inside the transaction
     */
    public void updateUser(String name, UnaryOperator<User> edit) {
        database.execute(handle -> {
            var rows = new AccountRows(handle, name);
            rows.lock();
            User before = rows.load().orElseThrow();
            User after = edit.apply(before);
            if (!after.equals(before)) {
                updateUser(after);
            }
        });
    }

    /**
     * Resets the password, for a user who did not give the old one. This ends their sign-ins, and revokes their API tokens and links.
     *
     * @param inSameTransaction stores more in the same transaction, which begins only once the slow hashing is done
     */
    public void setPassword(String name, String password, Runnable inSameTransaction) {
        changePassword(name, password, true, inSameTransaction);
    }

    /** The same for a user who knows the old password, and so may keep their tokens. */
    public void changePassword(String name, String password, boolean revokeTokens, Runnable inSameTransaction) {
        String hash = passwords.hash(password);
        changeUnlessRefused(name, password, rows -> {
            rows.source().ifPresent(source -> {
                throw new IdentityException(
                        "the account \"" + name + "\" belongs to " + source + ", where its password is kept");
            });
            rows.setPasswordHash(hash);
            if (revokeTokens) {
                database.execute(handle -> ApiTokens.revokeAll(handle, name));
            }
            inSameTransaction.run();
            database.execute(handle -> handle.execute("delete from account_link where account = ?", name));
        });
    }

    /** @param value null removes the attribute */
    public void setProfileAttribute(String name, String key, @Nullable String value) {
        changeUnlessRefused(name, null, rows -> keepingOwnedFields(rows, () -> rows.setAttribute(key, value)));
    }

    /** Deletes the account, with its sign-ins, tokens and drafts, so that the next user of this name inherits none. */
    public void deleteUser(String name) {
        database.execute(handle -> {
            find(name).ifPresent(deleted -> {
                listeners.forEach(listener -> listener.userDeleting(deleted));
                notifyAfterCommit(listener -> listener.userDeleted(deleted));
            });
            for (String table : List.of("remember_me", "api_token", "draft", "mail_outbox")) {
                handle.execute("delete from " + table + " where account = ?", name);
            }
            secondFactors.remove(name);
            handle.execute("delete from account where name = ?", name);
            users.changed(handle, name);
            signIns.endAll(handle, name);
        });
    }

    /** For an account whose rows were put back. */
    void announceRestored(Handle transaction, String name) {
        users.changed(transaction, name);
        User restored = new AccountRows(transaction, name).load().orElseThrow();
        notifyAfterCommit(listener -> listener.userSaved(null, restored));
    }

    /** Deletes the group and its memberships. It must have no subgroups. */
    public void deleteGroup(UserGroup group) {
        database.execute(handle -> {
            listeners.forEach(listener -> listener.groupDeleting(group));
            groups.delete(handle, group.id());
            users.allChanged(handle);
            notifyAfterCommit(listener -> listener.groupDeleted(group));
        });
    }

    public void addMembership(String name, Membership membership) {
        changeUnlessRefused(name, null, rows -> rows.join(membership));
    }

    public void removeMembership(String name, Membership membership) {
        changeUnlessRefused(name, null, rows -> rows.leave(membership));
    }

    private void changeUnlessRefused(String name, @Nullable String password, Consumer<AccountRows> work) {
        change(name, rows -> {
            User before = rows.load().orElseThrow();
            work.accept(rows);
            User after = rows.load().orElseThrow();
            listeners.forEach(listener -> listener.userSaving(before, after, password));
        });
    }

    /** Listeners cannot refuse this, so that they cannot keep someone in whom their directory has removed. */
    void change(String name, Consumer<AccountRows> work) {

        database.execute(handle -> {
            var rows = new AccountRows(handle, name);
            rows.lock();
            User before = rows.load().orElseThrow();
            work.accept(rows);
            users.changed(handle, name);
            if (rows.revokesSignIns()) {
                signIns.endAll(handle, name);
            }
            User after = rows.load().orElseThrow();
            notifyAfterCommit(listener -> listener.userSaved(before, after));
        });
    }

    private static void keepingOwnedFields(AccountRows rows, Runnable edit) {
        String source = rows.source().orElse(null);
        if (source == null) {
            edit.run();
            return;
        }
        User before = rows.load().orElseThrow();
        edit.run();
        List<String> changed = SourceOwnedFields.changed(before, rows.load().orElseThrow());
        if (!changed.isEmpty()) {
            throw new IdentityException("the account \"" + before.name() + "\" belongs to " + source
                    + ", which keeps its " + String.join(", ", changed));
        }
    }

    private void notifyAfterCommit(Consumer<IdentityListener> notification) {
        database.afterCommit(() -> listeners.forEach(notification));
    }

    private Optional<String> passwordHash(String name) {
        return Database.canBeKey(name)
                ? database.read(handle -> new AccountRows(handle, name).passwordHash())
                : Optional.empty();
    }
}
