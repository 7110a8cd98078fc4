package io.lintel.kernel.component;

import io.lintel.kernel.configuration.ConfigurationFile;
import io.lintel.kernel.resource.Extension;
import java.util.List;

/** A plugin built for one of the platform's services. */
public record ServicePlugin<T>(Extension owner, ConfigurationFile.Plugin declaration, T plugin) {
    static <T> List<ServicePlugin<T>> ofType(List<ServicePlugin<Object>> plugins, Class<T> type) {
        return plugins.stream()
                .filter(each -> type.isInstance(each.plugin()))
                .map(each -> new ServicePlugin<>(each.owner(), each.declaration(), type.cast(each.plugin())))
                .toList();
    }
}
