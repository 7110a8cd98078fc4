package io.lintel.container.call;

import java.util.Set;
import javax.ccpp.Attribute;
import javax.ccpp.Component;
import javax.ccpp.Profile;
import javax.ccpp.ProfileDescription;
import org.jspecify.annotations.Nullable;

/** The CC/PP profile that every request must offer. Browsers send none, so it is always empty. */
enum EmptyProfile implements Profile {
    INSTANCE;

    @Override
    public @Nullable Attribute getAttribute(String name) {
        return null;
    }

    @Override
    public Set<Attribute> getAttributes() {
        return Set.of();
    }

    @Override
    public @Nullable Component getComponent(String type) {
        return null;
    }

    @Override
    public Set<Component> getComponents() {
        return Set.of();
    }

    @Override
    public @Nullable ProfileDescription getDescription() {
        return null;
    }
}
