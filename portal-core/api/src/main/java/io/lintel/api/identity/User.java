package io.lintel.api.identity;

import java.util.Map;
import java.util.Set;

/**
 * An account. Its texts are raw: escape them before they go into a page. An unknown one is empty.
 *
 * @param profile free-form attributes, such as {@code user.language} and {@code user.skin}
 */
public record User(
        String name,
        String firstName,
        String lastName,
        String displayName,
        String email,
        boolean enabled,
        Set<Membership> memberships,
        Map<String, String> profile) {

    public User {
        memberships = Set.copyOf(memberships);
        profile = Map.copyOf(profile);
    }
}
