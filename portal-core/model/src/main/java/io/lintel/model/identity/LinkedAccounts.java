package io.lintel.model.identity;

import io.lintel.api.identity.Membership;
import io.lintel.api.identity.OutsideAccount;
import io.lintel.api.identity.OutsideAccounts;
import io.lintel.api.identity.User;
import io.lintel.api.identity.UserStore;
import io.lintel.store.AuditLog;
import io.lintel.store.Database;
import io.lintel.store.StoredJson;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.result.ResultIterable;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The accounts that directories and identity providers own. An account is found by its subject, never by its name, so
 * having the same name gives no access to another account. An update from the source keeps what administrators have
 * added, and does not enable an account that they have disabled. Thread-safe.
 */
public final class LinkedAccounts implements OutsideAccounts {
    private static final Logger LOG = LoggerFactory.getLogger(LinkedAccounts.class);
    private static final Membership EVERY_USER = new Membership("member", UserGroup.USERS);
    private static final String LINKS =
            "select account, subject, last_seen, withdrawn from outside_account where source = ?";

    private final Database database;
    private final IdentityStore accounts;
    private final AccountRelinker relinker;
    private final Map<String, SynchronizationStatus> statuses = new ConcurrentHashMap<>();

    /**
     * The details and memberships that the source last reported.
     *
     * @param otherName the person's name in the source, if it is not their account's
     */
    private record SourceProfile(
            String firstName,
            String lastName,
            String displayName,
            String email,
            List<Membership> memberships,
            @Nullable String otherName) {
        static SourceProfile of(OutsideAccount account, String accountName) {
            return new SourceProfile(
                    account.firstName(),
                    account.lastName(),
                    account.displayName(),
                    account.email(),
                    Stream.concat(account.memberships().stream(), Stream.of(EVERY_USER))
                            .distinct()
                            .sorted(Comparator.comparing(Membership::toString))
                            .toList(),
                    account.name().equalsIgnoreCase(accountName) ? null : account.name());
        }

        SourceProfile withoutGroups() {
            return new SourceProfile(firstName, lastName, displayName, email, List.of(EVERY_USER), otherName);
        }
    }

    private record Link(String account, String subject, SourceProfile seen, boolean withdrawn) {}

    private volatile UserStore otherUsers = name -> Optional.empty();

    LinkedAccounts(Database database, IdentityStore accounts) {
        this.database = database;
        this.accounts = accounts;
        this.relinker = new AccountRelinker(database, accounts.signIns());
    }

    public AccountRelinker relinker() {
        return relinker;
    }

    /** By source, for those that are synchronized. */
    public Map<String, SynchronizationStatus> statuses() {
        return Map.copyOf(statuses);
    }

    /** Those that have accounts or are synchronized. */
    public SortedSet<String> sources() {
        SortedSet<String> sources = new TreeSet<>(statuses.keySet());
        sources.addAll(database.read(handle -> handle.select("select distinct source from outside_account")
                .mapTo(String.class)
                .list()));
        return sources;
    }

    @Override
    public Map<String, String> linked(String source) {
        return linksOf(source).values().stream().collect(Collectors.toMap(Link::subject, Link::account));
    }

    /** Empty for a local account. */
    public Optional<String> sourceOf(String name) {
        return database.read(handle -> new AccountRows(handle, name).source());
    }

    /** The name under which this source knows the account's owner, who may have been renamed there. Empty if it is not the source's. */
    public Optional<String> nameIn(String source, String account) {
        return database.read(handle -> links(handle.select(LINKS + " and account = ?", source, account))
                        .findOne())
                .map(link -> Objects.requireNonNullElse(link.seen.otherName, account));
    }

    /** A source that has given anyone a membership of this group. */
    public Optional<String> sourceOfGroup(String group) {
        return database.read(handle -> handle.select(
                        "select source from outside_account where position(? in last_seen) > 0 limit 1",
                        "\"group\":" + StoredJson.write(group))
                .mapTo(String.class)
                .findOne());
    }

    /** Whether a local account has this name, or one that {@link IdentityNames#folded looks like it}. */
    public boolean meansLocalAccount(String name) {
        return database.read(handle -> handle.select(
                        "select count(*) > 0 from account where folded_name = ? and name not in (select account from outside_account)",
                        IdentityNames.folded(name))
                .mapTo(boolean.class)
                .one());
    }

    /**
     * Creates or updates the account of someone whom the source has vouched for.
     *
     * @return its name
     * @throws IdentityException if they have none yet, and their name is taken or malformed
     */
    public String admit(String source, OutsideAccount person) {
        SourceProfile initial = SourceProfile.of(person, person.name());
        initial.memberships.forEach(this::ensureGroupAndType);
        Link link = database.read(handle -> link(handle, source, person.subject()))
                .orElseGet(() -> create(source, person, initial));
        SourceProfile seen = SourceProfile.of(person, link.account);
        if (!isCurrent(link, seen)) {
            apply(source, link, seen);
        }
        return link.account;
    }

    @Override
    public void synchronize(String source, Collection<OutsideAccount> everyone) {
        if (everyone.isEmpty()) {
            LOG.warn(
                    "The source {} lists nobody, which is taken for a mistake in its settings; its accounts stay as they are",
                    source);
            reportFailure(source, "It lists nobody.");
            return;
        }
        Set<String> gone = new HashSet<>(linksOf(source).keySet());
        everyone.forEach(person -> gone.remove(person.subject()));
        update(source, everyone, gone, List.of());
    }

    @Override
    public void update(
            String source, Collection<OutsideAccount> present, Collection<String> gone, List<String> problems) {
        Map<String, Link> links = linksOf(source);
        gone.stream()
                .flatMap(subject -> Stream.ofNullable(links.get(subject)))
                .filter(link -> !link.withdrawn)
                .forEach(link -> withdraw(source, link));
        List<String> refusals = new ArrayList<>();
        for (OutsideAccount person : present) {
            Link link = links.get(person.subject());
            try {
                if (link == null || !isCurrent(link, SourceProfile.of(person, link.account))) {
                    admit(source, person);
                }
            } catch (IdentityException e) {
                refusals.add(String.valueOf(e.getMessage()));
            }
        }
        if (!refusals.isEmpty()) {
            LOG.warn(
                    "{} of the people in {} get no account, the first because {}",
                    refusals.size(),
                    source,
                    refusals.get(0));
        }
        List<String> all = new ArrayList<>(problems);
        refusals.forEach(reason -> all.add("Someone gets no account, because " + reason + "."));
        statuses.put(source, new SynchronizationStatus(Instant.now(), null, all));
    }

    @Override
    public void reportFailure(String source, String cause) {
        statuses.merge(
                source,
                new SynchronizationStatus(null, cause, List.of()),
                (last, first) -> new SynchronizationStatus(last.lastSuccess(), cause, last.problems()));
    }

    /** For someone of whom the source says that they may no longer use the portal. Their API tokens are revoked too. */
    public void dismiss(String source, String subject) {
        database.execute(handle -> link(handle, source, subject).ifPresent(link -> {
            withdraw(source, link);
            ApiTokens.revokeAll(handle, link.account);
        }));
    }

    private boolean isCurrent(Link link, SourceProfile seen) {
        return link.seen.equals(seen)
                && !link.withdrawn
                && accounts.find(link.account)
                        .filter(known -> known.equals(updated(known, link, seen)))
                        .isPresent();
    }

    private Map<String, Link> linksOf(String source) {
        return database.read(
                handle -> links(handle.select(LINKS, source)).collect(Collectors.toMap(Link::subject, link -> link)));
    }

    /** Keeps a source from taking the name of a user whom an extension provides. */
    public void reserveNamesOf(UserStore users) {
        otherUsers = users;
    }

    private Link create(String source, OutsideAccount person, SourceProfile seen) {
        String name = person.name().toLowerCase(Locale.ROOT);
        if (IdentityNames.isReserved(name)) {
            throw new IdentityException("the name \"" + name + "\" is reserved, like all that start with __");
        }
        if (accounts.find(name).isEmpty() && otherUsers.find(name).isPresent()) {
            throw new IdentityException("an extension's user store has another account named \"" + name + "\"");
        }
        var user = new User(
                name,
                seen.firstName,
                seen.lastName,
                seen.displayName,
                seen.email,
                true,
                Set.copyOf(seen.memberships),
                Map.of());
        try {
            accounts.createUser(
                    user,
                    null,
                    stored -> database.execute(handle -> handle.execute(
                            "insert into outside_account (account, source, subject, last_seen, withdrawn) values (?, ?, ?, ?, false)",
                            name,
                            source,
                            person.subject(),
                            StoredJson.write(seen))));
        } catch (JdbiException e) {
            if (!Database.isDuplicate(e)) {
                throw e;
            }
        }
        // If that failed, another request may have made the same link at the same moment.
        return database.read(handle -> link(handle, source, person.subject())).orElseThrow(() -> {
            relinker.request(source, name, person);
            return new IdentityException("the name \"" + name + "\" belongs to another account");
        });
    }

    private void apply(String source, Link known, SourceProfile seen) {
        accounts.change(
                known.account,
                rows -> database.execute(handle -> {
                    Link link = link(handle, source, known.subject)
                            .orElseThrow(() -> new IdentityException(
                                    "the account \"" + known.account + "\" has just been relinked"));
                    rows.update(updated(rows.load().orElseThrow(), link, seen));
                    handle.execute(
                            "update outside_account set last_seen = ?, withdrawn = false where account = ?",
                            StoredJson.write(seen),
                            link.account);
                }));
    }

    private static User updated(User user, Link link, SourceProfile seen) {
        Set<Membership> memberships = new HashSet<>(user.memberships());
        link.seen.memberships.forEach(memberships::remove);
        memberships.addAll(seen.memberships);
        return new User(
                user.name(),
                seen.firstName,
                seen.lastName,
                seen.displayName,
                seen.email,
                user.enabled() || link.withdrawn,
                memberships,
                SourceOwnedFields.without(user.profile()));
    }

    /**
     * Disables an account and takes back the memberships that its source gave. An account that an administrator has already
     * disabled is not marked as withdrawn, so that it stays disabled if the person returns.
     */
    private void withdraw(String source, Link link) {
        SourceProfile left = link.seen.withoutGroups();
        if (accounts.find(link.account)
                .filter(user -> user.enabled() || !left.equals(link.seen))
                .isEmpty()) {
            return;
        }
        accounts.change(
                link.account,
                rows -> database.execute(handle -> {
                    User user = rows.load().orElseThrow();
                    rows.update(new User(
                            user.name(),
                            user.firstName(),
                            user.lastName(),
                            user.displayName(),
                            user.email(),
                            false,
                            updated(user, link, left).memberships(),
                            user.profile()));
                    handle.execute(
                            "update outside_account set last_seen = ?, withdrawn = withdrawn or ? where account = ?",
                            StoredJson.write(left),
                            user.enabled(),
                            link.account);
                    if (user.enabled()) {
                        new AuditLog(database).record(source, "audit.disabled", List.of(link.account));
                    }
                }));
    }

    private void ensureGroupAndType(Membership membership) {
        ensureGroup(membership.group());
        if (accounts.groups().types().stream().noneMatch(type -> type.name().equals(membership.type()))) {
            accounts.groups().createType(new MembershipType(membership.type(), ""));
        }
    }

    private void ensureGroup(String id) {
        if (accounts.groups().find(id).isEmpty()) {
            var group = new UserGroup(id, id.substring(id.lastIndexOf('/') + 1), "");
            group.parentId().ifPresent(this::ensureGroup);
            accounts.groups().create(group);
        }
    }

    private static Optional<Link> link(Handle handle, String source, String subject) {
        return links(handle.select(LINKS + " and subject = ?", source, subject)).findOne();
    }

    private static ResultIterable<Link> links(Query query) {
        return query.map((row, context) -> new Link(
                row.getString(1),
                row.getString(2),
                StoredJson.read(row.getString(3), SourceProfile.class),
                row.getBoolean(4)));
    }
}
