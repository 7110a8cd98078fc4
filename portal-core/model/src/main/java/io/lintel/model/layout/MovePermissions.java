package io.lintel.model.layout;

import io.lintel.model.permission.Permissions;

/** Who may add, move or remove windows and containers in the layout editor. */
public record MovePermissions(Permissions windows, Permissions containers) {
    public static final MovePermissions EVERYONE = new MovePermissions(Permissions.EVERYONE, Permissions.EVERYONE);
}
