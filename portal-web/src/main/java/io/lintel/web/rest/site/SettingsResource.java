package io.lintel.web.rest.site;

import static io.lintel.web.rest.call.Endpoint.Access.ADMINISTRATOR;

import io.lintel.model.settings.PortalSettings;
import io.lintel.model.settings.SettingsStore;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteType;
import io.lintel.model.store.Stored;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Endpoint;
import io.lintel.web.rest.call.Fields;
import io.lintel.web.rest.call.ReadOnly;
import io.lintel.web.rest.call.Refusal;
import io.lintel.web.rest.call.Text;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.ws.rs.GET;
import javax.ws.rs.PUT;
import javax.ws.rs.Path;
import javax.ws.rs.core.Context;
import org.jspecify.annotations.Nullable;

/** The settings of the portal as a whole. */
@Path("settings")
public final class SettingsResource {
    private static final Pattern HOST = Pattern.compile("[a-z0-9]([a-z0-9.-]{0,251}[a-z0-9])?");

    private final Call call;

    public record SettingsJson(
            @ReadOnly @Nullable Long revision,
            @Nullable String defaultSite,
            @Nullable Map<String, String> hosts,
            boolean registration) {}

    public SettingsResource(@Context Call call) {
        this.call = call;
    }

    /** Deleting the site that {@code /} or a host name leads to would leave its visitors nowhere, as deleting the console would administrators. */
    public static void requireDispensable(Call call, SiteKey site) {
        if (site.equals(SiteKey.CONSOLE)) {
            throw Refusal.impossible(Text.of("site-is-console"));
        }
        boolean entrance = defaultSite(call).equals(site.name())
                || call.store().settings().get().hosts().containsValue(site.name());
        if (site.type() == SiteType.PORTAL && entrance) {
            throw Refusal.impossible(Text.of("site-is-entrance", site.name()));
        }
    }

    static String defaultSite(Call call) {
        return call.deployment().defaultSites().fallback(call.store().settings().get());
    }

    @GET
    @Endpoint(summary = "Reads the default site, host names and self-registration", access = ADMINISTRATOR)
    public SettingsJson read() {
        long revision = revision();
        PortalSettings settings = call.store().settings().get();
        call.versions().tag(revision);
        return new SettingsJson(revision, defaultSite(call), settings.hosts(), settings.registration());
    }

    @PUT
    @Endpoint(summary = "Replaces the settings", access = ADMINISTRATOR)
    public SettingsJson replace(SettingsJson body) {
        long base = revision();
        call.versions().required().expect(call.store().settings().id(SettingsStore.KEY), base);
        PortalSettings settings = Fields.check(fields -> {
            Map<String, String> hosts = new HashMap<>();
            fields.pairs("hosts", body.hosts())
                    .forEach((host, site) ->
                            hosts.put(host(fields.at("hosts"), host), site(fields.at("hosts"), host, site)));
            String site = fields.text("defaultSite", body.defaultSite(), Fields.LINE);
            // Sending back the default that an extension chose must not pin it.
            boolean chosen = !site.isEmpty()
                    && !site.equals(call.deployment().defaultSites().fallback());
            return new PortalSettings(chosen ? site(fields, "defaultSite", site) : "", hosts, body.registration());
        });
        if (!settings.equals(call.store().settings().get())) {
            call.commit(change -> call.store().settings().put(change, settings, base));
        }
        return read();
    }

    private long revision() {
        return Stored.base(call.store().settings().current(SettingsStore.KEY).orElse(null));
    }

    private static String host(Fields hosts, String name) {
        String host = name.toLowerCase(Locale.ROOT);
        if (!HOST.matcher(host).matches()) {
            hosts.reject(name, Text.of("bad-host", name));
        }
        return host;
    }

    private String site(Fields fields, String field, String name) {
        if (call.store().sites().find(SiteKey.portal(name)).isEmpty()) {
            fields.reject(field, Text.of("not-found", name));
        }
        return name;
    }
}
