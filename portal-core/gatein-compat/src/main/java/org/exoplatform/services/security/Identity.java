package org.exoplatform.services.security;

import io.lintel.api.identity.Membership;
import io.lintel.api.identity.User;
import io.lintel.model.identity.RoleMapper;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Who makes a request. */
public class Identity {
    private final @Nullable User user;
    private final @Nullable Set<String> roles;

    /** For the server. */
    public Identity(@Nullable User user) {
        this.user = user;
        this.roles = null;
    }

    /** For code that acts in someone's name, such as a job. It has no memberships, whatever the account has. */
    public Identity(String userId) {
        this(userId, List.of());
    }

    public Identity(String userId, Collection<MembershipEntry> memberships) {
        this(userId, memberships, List.of());
    }

    public Identity(String userId, Collection<MembershipEntry> memberships, Collection<String> roles) {
        Set<Membership> held = memberships.stream()
                .map(entry -> new Membership(entry.getMembershipType(), entry.getGroup()))
                .collect(Collectors.toSet());
        this.user = userId.equals(IdentityConstants.ANONIM)
                ? null
                : new User(userId, "", "", userId, "", true, held, Map.of());
        this.roles = Set.copyOf(roles);
    }

    /** Null for a visitor. */
    public @Nullable User user() {
        return user;
    }

    public String getUserId() {
        return user == null ? IdentityConstants.ANONIM : user.name();
    }

    public Collection<MembershipEntry> getMemberships() {
        return memberships()
                .map(membership -> new MembershipEntry(membership.group(), membership.type()))
                .toList();
    }

    public Set<String> getGroups() {
        return memberships().map(Membership::group).collect(Collectors.toUnmodifiableSet());
    }

    public Collection<String> getRoles() {
        return roles != null ? roles : user == null ? Set.of() : RoleMapper.of(user);
    }

    public boolean isMemberOf(String group) {
        return isMemberOf(group, MembershipEntry.ANY_TYPE);
    }

    public boolean isMemberOf(MembershipEntry entry) {
        return isMemberOf(entry.getGroup(), entry.getMembershipType());
    }

    public boolean isMemberOf(String group, String type) {
        return memberships()
                .filter(membership -> membership.group().equals(group))
                .map(Membership::type)
                .anyMatch(held -> held.equals(type)
                        || held.equals(MembershipEntry.ANY_TYPE)
                        || type.equals(MembershipEntry.ANY_TYPE));
    }

    private Stream<Membership> memberships() {
        return user == null ? Stream.empty() : user.memberships().stream();
    }
}
