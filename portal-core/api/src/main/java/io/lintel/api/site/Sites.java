package io.lintel.api.site;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The portal sites, whoever asks. Texts are raw, and nothing here runs SQL once warm. Lintel implements this package's
 * interfaces, all but {@link SiteAttachment}, and may add methods to them. Thread-safe.
 */
public interface Sites {
    /** Sorted. */
    List<String> names();

    Optional<PortalSite> find(String name);

    /** The portal's languages, the default first. */
    List<Locale> languages();
}
