package io.lintel.ldap;

import com.unboundid.ldap.sdk.DN;
import com.unboundid.ldap.sdk.Entry;
import com.unboundid.ldap.sdk.Filter;
import com.unboundid.ldap.sdk.LDAPException;
import com.unboundid.ldap.sdk.SearchResultEntry;
import io.lintel.api.component.Settings;
import io.lintel.api.identity.Membership;
import io.lintel.api.identity.OutsideAccount;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Where the directory keeps people, and how their entries read. */
final class People {
    /** The second bit of userAccountControl marks a disabled account. */
    private static final String ENABLED_WINDOWS_USERS =
            "(&(objectCategory=person)(objectClass=user)(!(userAccountControl:1.2.840.113556.1.4.803:=2)))";

    private final DN base;
    private final Filter filter;
    private final String nameAttribute;
    private final String idAttribute;

    People(Settings settings, boolean activeDirectory) {
        this.base = base(settings, "ldap.users.base");
        this.nameAttribute = or(settings.text("ldap.users.name"), activeDirectory ? "sAMAccountName" : "uid");
        this.idAttribute = or(settings.text("ldap.users.id"), activeDirectory ? "objectGUID" : "entryUUID");
        try {
            this.filter = Filter.createANDFilter(
                    Filter.create(or(
                            settings.text("ldap.users.filter"),
                            activeDirectory ? ENABLED_WINDOWS_USERS : "(objectClass=inetOrgPerson)")),
                    Filter.createPresenceFilter(nameAttribute));
        } catch (LDAPException e) {
            throw new IllegalArgumentException("ldap.users.filter is no filter: " + e.getMessage(), e);
        }
    }

    static DN base(Settings settings, String setting) {
        if (settings.text(setting).isEmpty()) {
            throw new IllegalArgumentException(setting + " must be set, to a name such as dc=example,dc=org");
        }
        try {
            return new DN(settings.text(setting));
        } catch (LDAPException e) {
            throw new IllegalArgumentException(setting + " is no distinguished name: " + e.getMessage(), e);
        }
    }

    /** Empty also if several have this name. */
    Optional<SearchResultEntry> named(Searches searches, String name) throws LDAPException {
        List<SearchResultEntry> found = matching(searches, Filter.createEqualityFilter(nameAttribute, name));
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    List<SearchResultEntry> all(Searches searches) throws LDAPException {
        return matching(searches, Filter.createPresenceFilter("objectClass"));
    }

    List<SearchResultEntry> matching(Searches searches, Filter narrower) throws LDAPException {
        return searches.all(
                base,
                Filter.createANDFilter(filter, narrower),
                nameAttribute,
                idAttribute,
                "givenName",
                "sn",
                "displayName",
                "cn",
                "mail");
    }

    String nameOf(Entry person) {
        return text(person, nameAttribute);
    }

    OutsideAccount account(Entry person, Set<Membership> memberships) throws IOException {
        byte[] id = person.getAttributeValueBytes(idAttribute);
        if (id == null) {
            throw new IOException(
                    person.getDN() + " shows no " + idAttribute + "; name a lasting attribute in ldap.users.id");
        }
        return new OutsideAccount(
                HexFormat.of().formatHex(id),
                nameOf(person),
                text(person, "givenName"),
                text(person, "sn"),
                or(text(person, "displayName"), text(person, "cn")),
                text(person, "mail"),
                memberships);
    }

    private static String text(Entry entry, String attribute) {
        return Objects.requireNonNullElse(entry.getAttributeValue(attribute), "");
    }

    private static String or(String text, String fallback) {
        return text.isEmpty() ? fallback : text;
    }
}
