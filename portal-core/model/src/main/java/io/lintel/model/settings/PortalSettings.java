package io.lintel.model.settings;

import java.util.Map;

/**
 * What administrators set for the portal as a whole.
 *
 * @param defaultSite empty to leave it to the server's settings and the extensions
 * @param hosts portal sites by host name in lower case
 * @param registration whether visitors may make their own accounts
 */
public record PortalSettings(String defaultSite, Map<String, String> hosts, boolean registration) {
    public static final PortalSettings NONE = new PortalSettings("", Map.of(), false);

    public PortalSettings {
        hosts = Map.copyOf(hosts);
    }
}
