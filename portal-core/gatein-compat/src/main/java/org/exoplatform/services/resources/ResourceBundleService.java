package org.exoplatform.services.resources;

import java.util.Locale;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** The merged bundles. */
public interface ResourceBundleService {
    /** Null when no file has that name. */
    default @Nullable ResourceBundle getResourceBundle(String name, Locale locale) {
        return getResourceBundle(new String[] {name}, locale);
    }

    /** The first definition of a key wins. */
    @Nullable
    ResourceBundle getResourceBundle(String[] names, Locale locale);

    /** Every extension's class path is searched, whatever the loader. */
    default @Nullable ResourceBundle getResourceBundle(String name, Locale locale, ClassLoader loader) {
        return getResourceBundle(name, locale);
    }

    default @Nullable ResourceBundle getResourceBundle(String[] names, Locale locale, ClassLoader loader) {
        return getResourceBundle(names, locale);
    }

    String[] getSharedResourceBundleNames();
}
