package io.lintel.web.rest.account;

import io.lintel.api.identity.Membership;
import io.lintel.api.identity.User;
import io.lintel.model.access.AccessSettings;
import io.lintel.model.identity.Group;
import io.lintel.model.identity.IdentityStore;
import io.lintel.model.identity.Names;
import io.lintel.model.identity.UserSearch;
import io.lintel.model.site.SiteKey;
import io.lintel.model.store.Database;
import io.lintel.navigation.transfer.SiteContent;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Fields;
import io.lintel.web.rest.call.Refusal;
import io.lintel.web.rest.call.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules that hold for accounts, whichever route changes them. */
final class Accounts {
    private static final int MIN_PASSWORD = 8;
    private static final int MAX_PASSWORD = 1_000;

    private final Call call;
    private final IdentityStore identity;

    Accounts(Call call) {
        this.call = call;
        this.identity = call.store().identity();
    }

    static String password(Fields fields, @Nullable String password) {
        if (password == null || password.length() < MIN_PASSWORD) {
            fields.reject("password", Text.of("short-password", MIN_PASSWORD));
        }
        return fields.verbatim("password", Objects.toString(password, ""), MAX_PASSWORD);
    }

    User find(String name) {
        return identity.find(name).orElseThrow(() -> Refusal.notFound(name));
    }

    /** @param audit runs in the transaction that stores the account */
    User create(UserJson json, boolean needsPassword, Consumer<User> audit) {
        User user = Fields.check(fields -> {
            String name = fields.name("name", json.name());
            boolean taken = Database.canBeKey(name)
                    && (new UserSearch(call.database()).hasLookalike(name)
                            || call.deployment().users().find(name).isPresent());
            // The super user is known by name alone, so only the operator may bring that account into being.
            if (taken
                    || Names.folded(name)
                            .equals(Names.folded(call.access().settings().superUser()))
                    || Names.isReserved(name)) {
                fields.reject("name", Text.of("taken", name));
            }
            if (needsPassword || json.password() != null) {
                password(fields, json.password());
            }
            return json.toUser(
                    call,
                    fields,
                    new User(name, "", "", "", "", true, Set.of(new Membership("member", Group.USERS)), Map.of()));
        });
        if (!identity.createUser(user, json.password(), audit)) {
            throw Refusal.invalid("name", Text.of("taken", user.name()));
        }
        return find(user.name());
    }

    User edited(UserJson json, User current) {
        return Fields.checkBeyond(
                fields -> UserJson.of(call, current).toUser(call, fields, current),
                fields -> json.toUser(call, fields, current));
    }

    User update(String name, UnaryOperator<User> edit) {
        oneAtATime(() -> identity.updateUser(find(name).name(), before -> {
            User after = edit.apply(before);
            requireAnotherAdministrator(before, runsThePortal(after));
            describe(before, after).forEach(call::audit);
            return after;
        }));
        return find(name);
    }

    void setPassword(String name, String password) {
        identity.setPassword(name, password, () -> call.audit(Text.of("audit.password", name)));
    }

    void delete(String name) {
        oneAtATime(() -> {
            User user = find(name);
            call.versions().expect(UserJson.of(call, user));
            if (call.access().isSuperUser(user)) {
                throw Refusal.impossible(Text.of("mandatory", name));
            }
            requireAnotherAdministrator(user, false);
            eraseDashboard(SiteKey.user(name));
            identity.deleteUser(name);
            call.store().userPreferences().forget(name);
            call.audit(Text.of("audit.user-deleted", name));
        });
    }

    /** In one transaction, and after any other, so that two administrators cannot each remove the other. */
    private void oneAtATime(Runnable work) {
        synchronized (identity) {
            call.database().exclusively("accounts", () -> {
                call.database().execute(handle -> work.run());
                return true;
            });
        }
    }

    /** For good, because the next account of that name would find it in the trash. */
    private void eraseDashboard(SiteKey site) {
        call.commit(change -> {
            call.edit(change, site).save(SiteContent.none(site));
            return site;
        });
        Stream.of("site", "navigation", "page")
                .flatMap(kind -> call.history().deletions(kind).stream())
                .filter(step -> (step.document().key() + SiteKey.SEPARATOR).startsWith(site + SiteKey.SEPARATOR))
                .forEach(call.history()::erase);
    }

    private void requireAnotherAdministrator(User user, boolean staysOne) {
        if (staysOne || !runsThePortal(user)) {
            return;
        }
        AccessSettings settings = call.access().settings();
        List<String> members = new UserSearch(call.database())
                .find("", settings.administratorsGroup(), true, 0, Integer.MAX_VALUE)
                .items();
        boolean another = Stream.concat(Stream.of(settings.superUser()), members.stream())
                .filter(name -> !name.equals(user.name()))
                .flatMap(name -> identity.find(name).stream())
                .anyMatch(this::runsThePortal);
        if (!another) {
            throw Refusal.impossible(Text.of("last-administrator", user.name()));
        }
    }

    /** One who depends on a directory or provider does not count: that may be down. */
    private boolean runsThePortal(User user) {
        return user.enabled() && call.access().isAdministrator(user) && identity.hasPassword(user.name());
    }

    private static List<Text> describe(User before, User after) {
        List<Text> events = new ArrayList<>();
        String name = after.name();
        after.memberships().stream()
                .filter(each -> !before.memberships().contains(each))
                .forEach(each -> events.add(Text.of("audit.joined", name, each)));
        before.memberships().stream()
                .filter(each -> !after.memberships().contains(each))
                .forEach(each -> events.add(Text.of("audit.left", name, each)));
        if (before.enabled() != after.enabled()) {
            events.add(after.enabled() ? Text.of("audit.enabled", name) : Text.of("audit.disabled", name));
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
            events.add(Text.of("audit.user-changed", name));
        }
        return events;
    }
}
