package io.lintel.kernel.component;

import io.lintel.kernel.configuration.ConfigurationFile;
import io.lintel.kernel.configuration.OwnedDeclaration;
import io.lintel.kernel.resource.ResourceView;
import java.util.List;
import java.util.Optional;

/** What extensions tell the platform's services, whether they run or are only being checked. */
public interface ServiceConfiguration {
    /** The extensions, in their order. */
    ResourceView view();

    /** The plugins of this class that the platform's services received, in the order in which they apply. */
    <T> List<ServicePlugin<T>> plugins(Class<T> type);

    /** The declaration with which an extension gave one of the platform's services new parameters. */
    Optional<OwnedDeclaration<ConfigurationFile.Component>> settings(String serviceKey);
}
