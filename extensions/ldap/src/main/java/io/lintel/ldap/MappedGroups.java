package io.lintel.ldap;

import com.unboundid.ldap.sdk.DN;
import com.unboundid.ldap.sdk.Entry;
import com.unboundid.ldap.sdk.Filter;
import com.unboundid.ldap.sdk.LDAPException;
import com.unboundid.ldap.sdk.SearchRequest;
import com.unboundid.ldap.sdk.SearchResultEntry;
import com.unboundid.ldap.sdk.SearchScope;
import io.lintel.api.component.Settings;
import io.lintel.api.identity.Membership;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The directory's groups that give memberships, and who is in them. */
final class MappedGroups {
    private static final System.Logger LOG = System.getLogger(MappedGroups.class.getName());

    /** Active Directory's matching rule that follows groups within groups. */
    private static final String IN_CHAIN = "1.2.840.113556.1.4.1941";

    private static final Filter IS_GROUP =
            Filter.createORFilter(Stream.of("group", "groupOfNames", "groupOfUniqueNames", "posixGroup")
                    .map(type -> Filter.createEqualityFilter("objectClass", type))
                    .toList());

    private final Map<String, Set<Membership>> byName;
    private final DN base;
    private final People people;
    private final boolean activeDirectory;

    private record Mapped(Entry entry, Set<Membership> memberships) {}

    MappedGroups(Settings settings, People people, boolean activeDirectory) {
        this.byName = settings.memberships("ldap.groups");
        this.base = byName.isEmpty() ? DN.NULL_DN : People.base(settings, "ldap.groups.base");
        this.people = people;
        this.activeDirectory = activeDirectory;
    }

    Set<Membership> of(Searches searches, Entry person) throws LDAPException {
        Filter holdsPerson = activeDirectory
                ? Filter.createExtensibleMatchFilter("member", IN_CHAIN, false, person.getDN())
                : Filter.createORFilter(
                        Filter.createEqualityFilter("member", person.getDN()),
                        Filter.createEqualityFilter("uniqueMember", person.getDN()),
                        Filter.createEqualityFilter("memberUid", people.nameOf(person)));
        Set<Membership> memberships = new HashSet<>();
        for (Mapped group : find(searches, SearchRequest.NO_ATTRIBUTES)) {
            if (searches.connection()
                            .search(group.entry.getDN(), SearchScope.BASE, holdsPerson, SearchRequest.NO_ATTRIBUTES)
                            .getEntryCount()
                    > 0) {
                memberships.addAll(group.memberships);
            }
        }
        return memberships;
    }

    /** With a few searches for each group rather than for each person. Those in no group are left out. */
    Map<DN, Set<Membership>> ofAll(Searches searches, List<SearchResultEntry> everyone) throws LDAPException {
        Map<String, DN> byUid = new HashMap<>();
        for (Entry person : everyone) {
            byUid.put(people.nameOf(person), person.getParsedDN());
        }
        Map<DN, Set<Membership>> memberships = new HashMap<>();
        for (Mapped group : activeDirectory
                ? find(searches, SearchRequest.NO_ATTRIBUTES)
                : find(searches, "member", "uniqueMember", "memberUid")) {
            for (DN member :
                    activeDirectory ? nestedMembers(searches, group.entry) : listedMembers(group.entry, byUid)) {
                memberships.computeIfAbsent(member, unused -> new HashSet<>()).addAll(group.memberships);
            }
        }
        return memberships;
    }

    /** Asking the people also avoids the cap on how many values of one attribute Active Directory returns. */
    private List<DN> nestedMembers(Searches searches, Entry group) throws LDAPException {
        List<DN> members = new ArrayList<>();
        for (Entry person : people.matching(
                searches, Filter.createExtensibleMatchFilter("memberOf", IN_CHAIN, false, group.getDN()))) {
            members.add(person.getParsedDN());
        }
        return members;
    }

    private static List<DN> listedMembers(Entry group, Map<String, DN> byUid) throws LDAPException {
        List<DN> members = new ArrayList<>();
        for (String name : Stream.concat(values(group, "member"), values(group, "uniqueMember"))
                .filter(DN::isValidDN)
                .toList()) {
            members.add(new DN(name));
        }
        values(group, "memberUid").map(byUid::get).filter(Objects::nonNull).forEach(members::add);
        return members;
    }

    /** A name that two groups have gives nothing, or whoever may make a group somewhere could make it theirs. */
    private List<Mapped> find(Searches searches, String... attributes) throws LDAPException {
        List<Mapped> groups = new ArrayList<>();
        for (Map.Entry<String, Set<Membership>> mapping : byName.entrySet()) {
            List<SearchResultEntry> found = searches.all(
                    base,
                    Filter.createANDFilter(IS_GROUP, Filter.createEqualityFilter("cn", mapping.getKey())),
                    attributes);
            if (found.size() == 1) {
                groups.add(new Mapped(found.get(0), mapping.getValue()));
            } else {
                LOG.log(
                        System.Logger.Level.WARNING,
                        "ldap.groups names \"{0}\", which gives no membership: {1} groups below {2} have that name",
                        mapping.getKey(),
                        found.size(),
                        base);
            }
        }
        return groups;
    }

    private static Stream<String> values(Entry entry, String attribute) {
        return Stream.ofNullable(entry.getAttributeValues(attribute)).flatMap(Stream::of);
    }
}
