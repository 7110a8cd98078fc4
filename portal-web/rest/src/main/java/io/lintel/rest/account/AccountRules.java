package io.lintel.rest.account;

import io.lintel.api.identity.Membership;
import io.lintel.api.identity.User;
import io.lintel.api.identity.UserStore;
import io.lintel.model.access.AccessControl;
import io.lintel.model.access.AccessSettings;
import io.lintel.model.identity.IdentityNames;
import io.lintel.model.identity.IdentityStore;
import io.lintel.model.identity.PasswordPolicy;
import io.lintel.model.identity.UserGroup;
import io.lintel.model.identity.UserSearch;
import io.lintel.rest.call.ApiException;
import io.lintel.rest.call.ApiMessage;
import io.lintel.rest.call.ChangeRecorder;
import io.lintel.rest.call.FieldValidator;
import io.lintel.rest.call.RevisionTags;
import io.lintel.rest.trash.AccountTrashService;
import io.lintel.store.Database;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules that hold for accounts, whichever route changes them. */
public final class AccountRules {

    private final ChangeRecorder recorder;
    private final RevisionTags tags;
    private final IdentityStore identity;

    private final AccessControl accessControl;
    private final UserStore userStore;
    private final Database database;
    private final AccountTrashService trash;
    private final UserSearch userSearch;
    private final UserJsonMapper userJson;
    private final SuperUserGuard superUser;

    public AccountRules(
            ChangeRecorder recorder,
            RevisionTags tags,
            IdentityStore identity,
            AccessControl accessControl,
            UserStore userStore,
            Database database,
            AccountTrashService trash,
            UserSearch userSearch,
            UserJsonMapper userJson,
            SuperUserGuard superUser) {
        this.recorder = recorder;
        this.tags = tags;
        this.identity = identity;

        this.accessControl = accessControl;
        this.userStore = userStore;
        this.database = database;
        this.trash = trash;
        this.userSearch = userSearch;
        this.userJson = userJson;
        this.superUser = superUser;
    }

    static String password(FieldValidator fields, @Nullable String given, User owner) {
        String password = fields.verbatim("password", Objects.toString(given, ""), PasswordPolicy.MAX_LENGTH);
        PasswordPolicy.Fault fault = PasswordPolicy.check(password, owner).orElse(null);
        if (fault == PasswordPolicy.Fault.TOO_SHORT) {
            fields.reject("password", ApiMessage.of("short-password", PasswordPolicy.MIN_LENGTH));
        } else if (fault == PasswordPolicy.Fault.COMMON) {
            fields.reject("password", ApiMessage.of("common-password"));
        }
        return password;
    }

    /** Whether a name that no account here has is still not to be given. */
    boolean isReserved(String name) {
        // The super user is known by name alone, so only the operator may create that account.
        return IdentityNames.folded(name)
                        .equals(IdentityNames.folded(accessControl.settings().superUser()))
                || IdentityNames.isReserved(name)
                || (Database.canBeKey(name) && userStore.find(name).isPresent());
    }

    User find(String name) {
        return identity.find(name).orElseThrow(() -> ApiException.notFound(name));
    }

    /** For whatever opens an account: its password, its second factor, a link to it, and the address that gets links. */
    void requireMayChangeSignIn(User account) {
        superUser.requireMayChangeSignIn(account);
    }

    /** @param before null for a new account */
    void requireMayChangeAddress(@Nullable User before, User after) {
        if (before != null && !before.email().equals(after.email())) {
            requireMayChangeSignIn(before);
        }
    }

    /** @param audit runs in the transaction that stores the account */
    User create(UserJson json, boolean needsPassword, Consumer<User> audit) {
        User user = FieldValidator.check(fields -> {
            String name = fields.name("name", json.name());
            if (isReserved(name) || (Database.canBeKey(name) && userSearch.hasLookalike(name))) {
                fields.reject("name", ApiMessage.of("taken", name));
            }
            User wanted = userJson.fromJson(
                    fields,
                    json,
                    new User(name, "", "", "", "", true, Set.of(new Membership("member", UserGroup.USERS)), Map.of()));
            if (needsPassword || json.password() != null) {
                password(fields, json.password(), wanted);
            }
            return wanted;
        });
        if (!identity.createUser(user, json.password(), audit)) {
            throw ApiException.invalid("name", ApiMessage.of("taken", user.name()));
        }
        return find(user.name());
    }

    User edited(UserJson json, User current) {
        return FieldValidator.checkNewErrors(
                fields -> userJson.fromJson(fields, userJson.toJson(current), current),
                fields -> userJson.fromJson(fields, json, current));
    }

    User update(String name, UnaryOperator<User> edit) {
        return update(name, edit, false);
    }

    /** @param byAdministrator whether a new address counts as verified */
    User update(String name, UnaryOperator<User> edit, boolean byAdministrator) {
        runExclusively(() -> {
            String address = find(name).email();
            apply(name, edit);
            User after = find(name);
            if (byAdministrator && !after.email().equals(address)) {
                identity.addresses().add(after);
            }
        });
        return find(name);
    }

    /** All or none. */
    void updateAll(List<String> names, UnaryOperator<User> edit) {
        runExclusively(() -> names.forEach(name -> apply(find(name).name(), edit)));
    }

    private void apply(String name, UnaryOperator<User> edit) {
        identity.updateUser(name, before -> {
            User after = edit.apply(before);
            requireMayChangeAddress(before, after);
            requireAnotherAdministrator(before, isLocalAdministrator(after));
            describe(before, after).forEach(recorder::audit);
            return after;
        });
    }

    void setPassword(String name, String password, boolean revokeTokens) {
        identity.changePassword(
                name, password, revokeTokens, () -> recorder.audit(ApiMessage.of("audit.password", name)));
    }

    void delete(String name) {
        runExclusively(() -> {
            User user = find(name);
            tags.expect(userJson.toJson(user));
            if (accessControl.isSuperUser(user)) {
                throw ApiException.impossible(ApiMessage.of("mandatory", name));
            }
            requireAnotherAdministrator(user, false);
            trash.deleteUser(user);
        });
    }

    void deleteGroup(UserGroup group) {
        trash.deleteGroup(group);
    }

    /** In one transaction, and after any other, so that two administrators cannot each remove the other. */
    void runExclusively(Runnable work) {
        synchronized (identity) {
            database.exclusively("accounts", () -> {
                database.execute(handle -> work.run());
                return true;
            });
        }
    }

    private void requireAnotherAdministrator(User user, boolean staysOne) {
        if (!staysOne && isLocalAdministrator(user)) {
            requireAnAdministratorWithout(Set.of(user.name()));
        }
    }

    /** Refuses a change that takes these users out, if they are all of the administrators who can sign in. */
    void requireAnAdministratorWithout(Set<String> leaving) {
        AccessSettings settings = accessControl.settings();
        List<String> members = userSearch
                .find("", settings.administratorsGroup(), true, 0, Integer.MAX_VALUE)
                .items();
        List<String> administrators = Stream.concat(Stream.of(settings.superUser()), members.stream())
                .filter(name ->
                        identity.find(name).filter(this::isLocalAdministrator).isPresent())
                .toList();
        if (!administrators.isEmpty() && leaving.containsAll(administrators)) {
            throw ApiException.impossible(ApiMessage.of("last-administrator", administrators.get(0)));
        }
    }

    /** An administrator who signs in through a directory or provider does not count, since that may be down. */
    private boolean isLocalAdministrator(User user) {
        return user.enabled() && accessControl.isAdministrator(user) && identity.hasPassword(user.name());
    }

    /** @param before null for a new account */
    static List<ApiMessage> describe(@Nullable User before, User after) {
        if (before == null) {
            return List.of(ApiMessage.of(
                    "audit.user-created",
                    after.name(),
                    after.memberships().stream()
                            .map(Membership::toString)
                            .sorted()
                            .collect(Collectors.joining(", "))));
        }
        List<ApiMessage> events = new ArrayList<>();
        String name = after.name();
        after.memberships().stream()
                .filter(each -> !before.memberships().contains(each))
                .forEach(each -> events.add(ApiMessage.of("audit.joined", name, each)));
        before.memberships().stream()
                .filter(each -> !after.memberships().contains(each))
                .forEach(each -> events.add(ApiMessage.of("audit.left", name, each)));
        if (before.enabled() != after.enabled()) {
            events.add(after.enabled() ? ApiMessage.of("audit.enabled", name) : ApiMessage.of("audit.disabled", name));
        }
        if (!before.equals(new User(
                name,
                after.firstName(),
                after.lastName(),
                after.displayName(),
                after.email(),
                before.enabled(),
                before.memberships(),
                after.profile()))) {
            events.add(ApiMessage.of("audit.user-changed", name));
        }
        return events;
    }
}
