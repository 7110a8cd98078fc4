package io.lintel.model.identity;

import io.lintel.store.Database;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the account that someone means by what they type: a name in any letter case, or an address. Thread-safe. */
public final class AccountLookup {
    private final Database database;
    private final VerifiedAddresses addresses;

    AccountLookup(Database database, VerifiedAddresses addresses) {
        this.database = database;
        this.addresses = addresses;
    }

    /** Enabled local accounts, the one with that name first. It runs the same queries whatever it finds. */
    public List<String> localAccounts(String typed) {
        return Stream.concat(byName(typed).stream(), addresses.ownersOf(typed).stream())
                .distinct()
                .toList();
    }

    /** The same, if there is no doubt: a name wins over an address, and an address that is shared means nobody. */
    public Optional<String> localAccount(String typed) {
        Optional<String> named = byName(typed);
        Optional<String> addressed = addressOwner(typed);
        return named.or(() -> addressed);
    }

    /** The one local account that has this verified address. */
    public Optional<String> addressOwner(String address) {
        return only(addresses.ownersOf(address));
    }

    /** Whether a visitor has registered this address as their name, and it is not known to be theirs. */
    public boolean isUnprovenName(String address) {
        List<String> owners = addresses.ownersOf(address);
        return byName(address)
                .filter(name -> name.contains("@") && !owners.contains(name) && isSelfRegistered(name))
                .isPresent();
    }

    private boolean isSelfRegistered(String name) {
        return database.read(
                handle -> handle.select("""
                        select count(*) > 0 from audit_event e join change_set c on c.id = e.change_set
                        where e.event = 'audit.registered' and c.author = ?""", name).mapTo(boolean.class).one());
    }

    /** The one account to which one of these sources has given this address. */
    public Optional<String> outsideAccount(String address, List<String> sources) {
        return only(database.read(handle -> handle.createQuery("""
                        select a.name from account a join outside_account o on o.account = a.name
                        where o.source in (<sources>) and a.enabled and lower(a.email) = :address""")
                .bindList("sources", sources)
                .bind("address", VerifiedAddresses.folded(address))
                .mapTo(String.class)
                .list()));
    }

    private Optional<String> byName(String name) {
        return database.read(handle -> handle.select("""
                        select name from account a where folded_name = ? and enabled
                        and not exists (select 1 from outside_account where account = a.name)""", IdentityNames.folded(name))
                .mapTo(String.class)
                .findOne());
    }

    private static Optional<String> only(List<String> names) {
        return names.size() == 1 ? Optional.of(names.get(0)) : Optional.empty();
    }
}
