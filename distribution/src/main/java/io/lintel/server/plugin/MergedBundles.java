package io.lintel.server.plugin;

import io.lintel.model.locale.Bundle;
import io.lintel.model.locale.Translations;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.function.Supplier;
import org.exoplatform.services.resources.ResourceBundleService;
import org.jspecify.annotations.Nullable;

/** GateIn's bundle service over the portal's translations. */
record MergedBundles(Supplier<Translations> translations) implements ResourceBundleService {

    @Override
    public @Nullable ResourceBundle getResourceBundle(String[] names, Locale locale) {
        Bundle bundle = translations.get().bundles(List.of(names), locale);
        return bundle.keySet().isEmpty() ? null : bundle;
    }

    @Override
    public String[] getSharedResourceBundleNames() {
        return translations.get().settings().sharedBundles().toArray(String[]::new);
    }
}
