package org.exoplatform.portal.config;

import io.lintel.api.identity.User;
import io.lintel.model.access.AccessControl;
import java.io.Serializable;
import java.util.Arrays;
import org.exoplatform.services.security.ConversationState;
import org.exoplatform.services.security.Identity;
import org.jspecify.annotations.Nullable;

/** Answers questions about the current request's user from the portal's own access rules. */
public class UserACL {
    public static final String EVERYONE = "Everyone";
    public static final String NOBODY = "Nobody";

    private final AccessControl access;

    /** For the server. */
    public UserACL(AccessControl access) {
        this.access = access;
    }

    public String getSuperUser() {
        return access.settings().superUser();
    }

    public String getGuestsGroup() {
        return access.settings().guestsGroup();
    }

    public String getAdminGroups() {
        return access.settings().administratorsGroup();
    }

    public String getMakableMT() {
        return access.settings().navigationCreatorType();
    }

    public boolean hasPermission(@Nullable String expression) {
        return allows(currentUser(), expression);
    }

    public boolean hasPermission(String[] expressions) {
        return isSuperUser() || Arrays.stream(expressions).anyMatch(this::hasPermission);
    }

    public boolean hasPermission(Identity identity, @Nullable String expression) {
        return allows(identity.user(), expression);
    }

    public boolean hasCreatePortalPermission() {
        return access.canCreateSite(currentUser());
    }

    public boolean isSuperUser() {
        return access.isSuperUser(currentUser());
    }

    public boolean isUserInGroup(String group) {
        return new Identity(currentUser()).isMemberOf(group);
    }

    /** One membership expression, as WebUI's selectors hold it. */
    public static class Permission implements Serializable {
        private static final long serialVersionUID = 1L;

        private String membership = "";
        private String groupId = "";

        /** @param expression {@code type:/group}; anything else leaves both parts as they are */
        public void setPermissionExpression(@Nullable String expression) {
            int colon = expression == null ? -1 : expression.indexOf(':');
            if (expression != null && colon > 0) {
                membership = expression.substring(0, colon).strip();
                groupId = expression.substring(colon + 1).strip();
            }
        }

        /** Null until both parts are set. */
        public @Nullable String getExpression() {
            return membership.isEmpty() || groupId.isEmpty() ? null : membership + ":" + groupId;
        }

        public @Nullable String getValue() {
            return getExpression();
        }

        public String getMembership() {
            return membership;
        }

        public void setMembership(String type) {
            membership = type;
        }

        public String getGroupId() {
            return groupId;
        }

        public void setGroupId(String group) {
            groupId = group;
        }
    }

    private boolean allows(@Nullable User user, @Nullable String expression) {
        return access.allows(
                user, io.lintel.model.permission.Permission.parse(expression == null ? NOBODY : expression));
    }

    private static @Nullable User currentUser() {
        ConversationState state = ConversationState.getCurrent();
        return state == null ? null : state.getIdentity().user();
    }
}
