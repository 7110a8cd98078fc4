package io.lintel.kernel.component;

import io.lintel.kernel.configuration.Configuration;
import io.lintel.kernel.resource.Extension;

/** A plugin built for one of the platform's services. */
public record ServicePlugin<T>(Extension owner, Configuration.Plugin declaration, T plugin) {}
