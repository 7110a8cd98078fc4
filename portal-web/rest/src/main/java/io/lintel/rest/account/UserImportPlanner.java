package io.lintel.rest.account;

import io.lintel.api.identity.Membership;
import io.lintel.api.identity.User;
import io.lintel.model.identity.AccountBatch;
import io.lintel.model.identity.IdentityNames;
import io.lintel.model.identity.IdentityStore;
import io.lintel.model.identity.SourceOwnedFields;
import io.lintel.model.identity.UserGroup;
import io.lintel.model.identity.VerifiedAddresses;
import io.lintel.rest.call.ApiMessage;
import io.lintel.rest.call.FieldValidator;
import io.lintel.rest.userfile.UserColumn;
import io.lintel.rest.userfile.UserFile;
import io.lintel.rest.userfile.UserFile.Finding;
import io.lintel.rest.userfile.UserRow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out what a file of users would change in this portal, and what stands in the way. For one use. */
public final class UserImportPlanner {
    private final IdentityStore identity;
    private final AccountRules accounts;
    private final List<Locale> languages;
    private final List<Finding> errors = new ArrayList<>();
    private final Map<String, Set<String>> groupsByName = new HashMap<>();
    private final Set<String> groups = new TreeSet<>();
    private final Set<String> types = new TreeSet<>();

    /** @param rows for each change, the number of its row */
    record Plan(List<AccountBatch.Change> changes, List<Integer> rows, List<Finding> errors, List<Finding> warnings) {}

    public UserImportPlanner(IdentityStore identity, AccountRules accounts, List<Locale> languages) {
        this.identity = identity;
        this.accounts = accounts;
        this.languages = languages;
    }

    /** An account that exists keeps whatever its row leaves empty, and all of its groups. */
    Plan plan(UserFile file) {
        errors.addAll(file.errors());
        loadGroups();
        Map<String, User> existing = identity.batch()
                .findAlike(file.rows().stream().map(UserRow::name).toList());
        Set<String> outside = identity.batch().outsideAccounts();
        Set<String> withPassword = identity.batch().accountsWithPassword();
        List<AccountBatch.Change> changes = new ArrayList<>();
        List<Integer> rows = new ArrayList<>();
        for (UserRow row : file.rows()) {
            User before = existing.get(IdentityNames.folded(row.name()));
            User after = edited(before != null ? before : newAccount(row), row);
            if (before != null && outside.contains(before.name())) {
                SourceOwnedFields.changed(before, after)
                        .forEach(field -> reject(row, columnOf(field), ApiMessage.of("outside-account")));
            }
            if (before != null && withPassword.contains(before.name()) && mayMeanSomeoneElse(before, after)) {
                String address = before.email().isEmpty() ? "-" : before.email();
                reject(row, UserColumn.EMAIL, ApiMessage.of("csv.other-person", before.name(), address));
            }
            if (!after.equals(before)) {
                changes.add(new AccountBatch.Change(before, after));
                rows.add(row.number());
            }
        }
        errors.sort(Comparator.comparingInt(Finding::row));
        List<Finding> warnings = Stream.concat(file.warnings().stream(), addressesInUse(changes, rows).stream())
                .sorted(Comparator.comparingInt(Finding::row))
                .toList();
        return new Plan(changes, rows, errors, warnings);
    }

    /** Such a row is often someone who has an account already, under another name. */
    private List<Finding> addressesInUse(List<AccountBatch.Change> changes, List<Integer> rows) {
        Set<String> readdressed = new HashSet<>();
        Map<Integer, String> addressOfRow = new HashMap<>();
        for (int i = 0; i < changes.size(); i++) {
            User before = changes.get(i).before();
            User after = changes.get(i).after();
            String address = VerifiedAddresses.folded(after.email());
            if (!address.equals(before == null ? "" : VerifiedAddresses.folded(before.email()))) {
                readdressed.add(after.name());
                addressOfRow.put(rows.get(i), address);
            }
        }
        Map<String, List<String>> owners = identity.batch().addressOwners(List.copyOf(addressOfRow.values()));
        List<Finding> found = new ArrayList<>();
        addressOfRow.forEach((row, address) -> owners.getOrDefault(address, List.of()).stream()
                .filter(owner -> !readdressed.contains(owner))
                .findFirst()
                .ifPresent(owner -> found.add(new Finding(
                        row, UserColumn.EMAIL.header(), ApiMessage.of("csv.address-in-use", address, owner)))));
        return found;
    }

    /** Whoever took the name first keeps their password and sessions, and would get the row's groups. */
    private static boolean mayMeanSomeoneElse(User before, User after) {
        return !VerifiedAddresses.folded(before.email()).equals(VerifiedAddresses.folded(after.email()))
                && !before.memberships().containsAll(after.memberships());
    }

    private void loadGroups() {
        for (UserGroup group : identity.groups().all()) {
            groups.add(group.id());
            Stream.of(group.id(), group.id().substring(1), group.id().replaceFirst(".*/", ""), group.label())
                    .forEach(name -> groupsByName
                            .computeIfAbsent(IdentityNames.folded(name), unused -> new TreeSet<>())
                            .add(group.id()));
        }
        identity.groups().types().forEach(type -> types.add(type.name()));
    }

    private User newAccount(UserRow row) {
        if (accounts.isReserved(row.name())) {
            reject(row, UserColumn.USER_NAME, ApiMessage.of("taken", row.name()));
        }
        return new User(row.name(), "", "", "", "", true, Set.of(new Membership("member", UserGroup.USERS)), Map.of());
    }

    private User edited(User user, UserRow row) {
        Set<Membership> memberships = new HashSet<>(user.memberships());
        row.groups()
                .forEach(named -> memberships.add(new Membership(type(row, named.type()), group(row, named.group()))));
        Map<String, String> profile = new HashMap<>(user.profile());
        row.cells()
                .forEach((column, value) -> column.attribute()
                        .filter(attribute -> !value.equals(profile.get(attribute)))
                        .ifPresent(attribute ->
                                profile.put(attribute, column == UserColumn.LANGUAGE ? language(row, value) : value)));
        return new User(
                user.name(),
                row.get(UserColumn.FIRST_NAME, user.firstName()),
                row.get(UserColumn.LAST_NAME, user.lastName()),
                row.get(UserColumn.DISPLAY_NAME, user.displayName()),
                row.get(UserColumn.EMAIL, user.email()),
                row.enabled(user.enabled()),
                memberships,
                profile);
    }

    /** By its path, or by a name or label that only one group has. */
    private String group(UserRow row, String name) {
        Set<String> meant =
                groups.contains(name) ? Set.of(name) : groupsByName.getOrDefault(IdentityNames.folded(name), Set.of());
        if (meant.size() == 1) {
            return meant.iterator().next();
        }
        ApiMessage unknown = ApiMessage.of("unknown-group", name);
        reject(
                row,
                UserColumn.GROUPS,
                meant.isEmpty()
                        ? suggesting(unknown, groups, name)
                        : ApiMessage.of("csv.ambiguous-group", name, String.join(", ", meant)));
        return name;
    }

    private String type(UserRow row, String name) {
        return types.contains(name)
                ? name
                : types.stream().filter(name::equalsIgnoreCase).findFirst().orElseGet(() -> {
                    reject(row, UserColumn.GROUPS, suggesting(ApiMessage.of("unknown-type", name), types, name));
                    return name;
                });
    }

    /** Finding the nearest name is slow, and is left out for the errors that nobody will be shown. */
    private ApiMessage suggesting(ApiMessage message, Set<String> known, String name) {
        return errors.size() < UserImportsResource.MAX_LISTED
                ? FieldValidator.withNearest(message, known, name)
                : message;
    }

    /** By its code, or by its name in English or in itself. */
    private String language(UserRow row, String name) {
        return languages.stream()
                .filter(locale -> locale.toString().equalsIgnoreCase(name.replace('-', '_'))
                        || locale.getDisplayName(Locale.ENGLISH).equalsIgnoreCase(name)
                        || locale.getDisplayName(locale).equalsIgnoreCase(name))
                .map(Locale::toString)
                .findFirst()
                .orElseGet(() -> {
                    reject(
                            row,
                            UserColumn.LANGUAGE,
                            ApiMessage.of(
                                    "not-a-choice",
                                    name,
                                    languages.stream().map(Locale::toString).collect(Collectors.joining(", "))));
                    return name;
                });
    }

    private static UserColumn columnOf(String field) {
        return switch (field) {
            case "firstName" -> UserColumn.FIRST_NAME;
            case "lastName" -> UserColumn.LAST_NAME;
            case "displayName" -> UserColumn.DISPLAY_NAME;
            default -> UserColumn.EMAIL;
        };
    }

    private void reject(UserRow row, UserColumn column, ApiMessage message) {
        errors.add(new Finding(row.number(), column.header(), message));
    }
}
