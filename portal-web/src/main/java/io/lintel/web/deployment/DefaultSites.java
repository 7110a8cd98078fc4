package io.lintel.web.deployment;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Which portal site a request belongs to when its URL names none.
 *
 * @param byHost host names in lower case
 */
public record DefaultSites(String fallback, Map<String, String> byHost) {
    public DefaultSites {
        byHost = byHost.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(
                        entry -> entry.getKey().toLowerCase(Locale.ROOT), Map.Entry::getValue, (first, last) -> last));
    }

    public String forHost(String host) {
        return byHost.isEmpty() ? fallback : byHost.getOrDefault(host.toLowerCase(Locale.ROOT), fallback);
    }
}
