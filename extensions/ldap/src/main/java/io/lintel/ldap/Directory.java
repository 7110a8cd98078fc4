package io.lintel.ldap;

import com.unboundid.ldap.sdk.DN;
import com.unboundid.ldap.sdk.Entry;
import com.unboundid.ldap.sdk.LDAPConnection;
import com.unboundid.ldap.sdk.LDAPException;
import com.unboundid.ldap.sdk.ResultCode;
import com.unboundid.ldap.sdk.SearchResultEntry;
import io.lintel.api.component.Settings;
import io.lintel.api.identity.Membership;
import io.lintel.api.identity.OutsideAccount;
import io.lintel.api.identity.PasswordSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** An LDAP server or Active Directory. It is only ever read. Thread-safe. */
public final class Directory implements PasswordSource {
    /** A wrong password, and the ways in which servers say that an account is locked or has none. */
    private static final Set<ResultCode> REFUSALS = Set.of(
            ResultCode.INVALID_CREDENTIALS,
            ResultCode.INAPPROPRIATE_AUTHENTICATION,
            ResultCode.CONSTRAINT_VIOLATION,
            ResultCode.UNWILLING_TO_PERFORM);

    private final Servers servers;
    private final People people;
    private final MappedGroups groups;
    private final int pageSize;

    public Directory(Settings settings) {
        boolean activeDirectory = settings.text("ldap.kind").equals("active-directory");
        this.servers = new Servers(settings);
        this.people = new People(settings, activeDirectory);
        this.groups = new MappedGroups(settings, people, activeDirectory);
        this.pageSize = Math.max(1, settings.number("ldap.page.size"));
    }

    @Override
    public String name() {
        return "ldap";
    }

    @Override
    public Optional<OutsideAccount> verify(String username, String password) throws IOException {
        // A bind without a password is an anonymous one, which many servers accept under any name.
        if (username.isEmpty() || password.isEmpty() || password.indexOf('\0') >= 0) {
            return Optional.empty();
        }
        try (LDAPConnection connection = servers.connect()) {
            var searches = new Searches(connection, pageSize);
            Entry person = people.named(searches, username).orElse(null);
            if (person == null) {
                return Optional.empty();
            }
            // The groups come first, because the bind ends the right to search.
            OutsideAccount account = people.account(person, groups.of(searches, person));
            return accepts(connection, person, password) ? Optional.of(account) : Optional.empty();
        } catch (LDAPException e) {
            throw new IOException(Servers.reason(e), e);
        }
    }

    private static boolean accepts(LDAPConnection connection, Entry person, String password) throws LDAPException {
        try {
            connection.bind(person.getDN(), password);
            return true;
        } catch (LDAPException e) {
            if (REFUSALS.contains(e.getResultCode())) {
                return false;
            }
            throw e;
        }
    }

    List<OutsideAccount> everyone() throws IOException {
        try (LDAPConnection connection = servers.connect()) {
            var searches = new Searches(connection, pageSize);
            List<SearchResultEntry> entries = people.all(searches);
            Map<DN, Set<Membership>> memberships = groups.ofAll(searches, entries);
            List<OutsideAccount> accounts = new ArrayList<>();
            for (Entry person : entries) {
                accounts.add(people.account(person, memberships.getOrDefault(person.getParsedDN(), Set.of())));
            }
            return accounts;
        } catch (LDAPException e) {
            throw new IOException(Servers.reason(e), e);
        }
    }
}
