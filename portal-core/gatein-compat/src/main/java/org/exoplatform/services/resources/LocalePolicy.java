package org.exoplatform.services.resources;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Picks a request's language. A component with this key replaces Lintel's policy. */
public interface LocalePolicy {
    @Nullable
    Locale determineLocale(LocaleContextInfo context);
}
