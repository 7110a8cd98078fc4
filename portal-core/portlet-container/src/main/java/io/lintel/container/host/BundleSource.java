package io.lintel.container.host;

import io.lintel.kernel.resource.Extension;
import java.util.Locale;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** The portal's way of finding resource bundles. */
@FunctionalInterface
public interface BundleSource {
    /**
     * Asked on every use, so it should cache. Keys that the result lacks come from {@code <portlet-info>}.
     *
     * @param baseName from {@code <resource-bundle>}; null for a portlet that names none
     * @return null to let the container look on the application's class path
     */
    @Nullable
    ResourceBundle find(@Nullable String baseName, Locale locale, Extension application);
}
