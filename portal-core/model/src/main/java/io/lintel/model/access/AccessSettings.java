package io.lintel.model.access;

import io.lintel.model.identity.Group;
import io.lintel.model.permission.Permission;
import io.lintel.model.permission.Permissions;
import java.util.Set;

/**
 * The parameters of GateIn's {@code UserACL}.
 *
 * @param guestsGroup the group that visitors count as members of
 * @param navigationCreatorType the membership type that may edit a group's navigation
 * @param mandatoryGroups cannot be deleted, like {@code mandatoryTypes}; they grant nothing
 */
public record AccessSettings(
        String superUser,
        String guestsGroup,
        String navigationCreatorType,
        String administratorsGroup,
        Permissions siteCreators,
        Permissions impersonators,
        Set<String> mandatoryGroups,
        Set<String> mandatoryTypes) {

    public static final AccessSettings DEFAULT = new AccessSettings(
            "root",
            Group.GUESTS,
            "manager",
            Group.ADMINISTRATORS,
            Permissions.parse("*:" + Group.ADMINISTRATORS),
            Permissions.parse("manager:" + Group.ADMINISTRATORS),
            Set.of(Group.ADMINISTRATORS, Group.USERS, Group.GUESTS),
            Set.of(Permission.ANY_TYPE, "member"));

    public AccessSettings {
        mandatoryGroups = Set.copyOf(mandatoryGroups);
        mandatoryTypes = Set.copyOf(mandatoryTypes);
    }
}
