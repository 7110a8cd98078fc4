package org.exoplatform.services.organization.impl;

import io.lintel.api.component.Parameters;
import io.lintel.api.identity.Membership;
import java.util.List;
import org.exoplatform.container.component.BaseComponentPlugin;

/** Declares the groups that new users join. */
public final class NewUserEventListener extends BaseComponentPlugin {
    private final List<NewUserConfig> configs;

    public NewUserEventListener(Parameters parameters) {
        configs = parameters.objectsOf(NewUserConfig.class);
    }

    public List<Membership> membershipsFor(String userName) {
        return configs.stream()
                .filter(config -> !config.ignoredUser.contains(userName))
                .flatMap(config -> config.group.stream())
                .map(join -> new Membership(join.membership, join.groupId))
                .toList();
    }
}
