package io.lintel.host.component;

import io.lintel.api.component.Components;
import io.lintel.api.identity.PermissionOwner;
import io.lintel.api.web.Refusal;
import io.lintel.kernel.classpath.ContextClassLoaderScope;
import io.lintel.model.identity.IdentityException;
import io.lintel.model.identity.IdentityListener;
import io.lintel.model.identity.UserGroup;
import io.lintel.store.AuditLog;
import java.util.List;
import org.exoplatform.services.security.ConversationState;

/** Tells the {@link PermissionOwner}s when a new group takes the path of a deleted one, whoever makes it. */
final class GroupPathReuseNotifier implements IdentityListener {
    private final AuditLog auditLog;
    private final Components components;

    /** @param auditLog never forgets a group's deletion, unlike the trash */
    GroupPathReuseNotifier(AuditLog auditLog, Components components) {
        this.auditLog = auditLog;
        this.components = components;
    }

    @Override
    public void groupCreating(UserGroup group) {
        if (!auditLog.argumentsOf("audit.group-deleted").contains(List.of(group.id()))) {
            return;
        }
        String author = ConversationState.author();
        try {
            for (PermissionOwner owner : components.findAll(PermissionOwner.class)) {
                ContextClassLoaderScope.run(
                        owner.getClass().getClassLoader(), () -> owner.groupPathReused(group.id(), author));
            }
        } catch (Refusal refusal) {
            throw new IdentityException(String.valueOf(refusal.getMessage()), refusal);
        }
    }
}
