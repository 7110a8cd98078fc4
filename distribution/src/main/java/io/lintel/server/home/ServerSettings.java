package io.lintel.server.home;

import io.lintel.kernel.setting.Setting;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Every setting of the server. */
public final class ServerSettings {
    private static final List<Setting<?>> ALL = new ArrayList<>();

    public static final Setting<String> HOST =
            declare(Setting.text("host", "127.0.0.1", "The address to listen on; 0.0.0.0 is every address."));
    public static final Setting<Integer> PORT =
            declare(Setting.number("port", 8080, 0, 65535, "The port to listen on; 0 picks a free one."));
    public static final Setting<String> ADMIN_PASSWORD = declare(Setting.text(
            "admin.password",
            "",
            "The password that root gets on the first start. Without it, a random one is shown once."));
    public static final Setting<String> DEFAULT_SITE = declare(Setting.text(
            "site.default",
            "",
            "The site that / leads to. Without it, the one that extensions name, which is classic at first."));
    public static final Setting<Map<String, String>> SITE_HOSTS = declare(Setting.pairs(
            "site.hosts",
            "",
            "Host names that lead to their own site, such as shop.example.org=shop, example.org=classic."));
    public static final Setting<List<String>> PROFILES =
            declare(Setting.list("profiles", "", "The active profiles, for elements with a profiles attribute."));
    public static final Setting<Duration> SESSION_TIMEOUT =
            declare(Setting.duration("session.timeout", "30m", "How long an idle session lasts."));

    public static final Setting<Duration> PORTLET_TIMEOUT = declare(Setting.duration(
            "portlet.timeout", "10s", "How long a page waits for a portlet before it shows a placeholder."));

    private ServerSettings() {}

    private static <T> Setting<T> declare(Setting<T> setting) {
        ALL.add(setting);
        return setting;
    }

    public static List<Setting<?>> all() {
        return List.copyOf(ALL);
    }

    /** A settings file that explains each setting and changes none. */
    static String commentedDefaults() {
        return ALL.stream()
                .map(setting -> "\n# %s\n#%s=%s\n".formatted(setting.help(), setting.name(), setting.fallback()))
                .collect(Collectors.joining("", """
                        # Lintel's settings, read at start. Each is also an environment variable, which wins:
                        # portlet.timeout is LINTEL_PORTLET_TIMEOUT.
                        """, ""));
    }
}
