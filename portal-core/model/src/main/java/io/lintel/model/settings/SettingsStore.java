package io.lintel.model.settings;

import io.lintel.model.store.DocumentKind;
import io.lintel.model.store.Documents;
import io.lintel.model.store.Revisions;

/** Holds the one {@link PortalSettings} document. */
public final class SettingsStore extends Documents<String, PortalSettings> {
    public static final String KEY = "portal";

    public SettingsStore(Revisions revisions) {
        super(revisions, new DocumentKind<>("settings", PortalSettings.class, settings -> KEY, key -> key, key -> KEY));
    }

    public PortalSettings get() {
        return find(KEY).orElse(PortalSettings.NONE);
    }
}
