package io.lintel.web.rest.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.lintel.model.page.Page;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteType;
import io.lintel.navigation.importer.ImportMode;
import io.lintel.navigation.transfer.SiteFiles;
import io.lintel.web.rest.call.ApiJson;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Endpoint;
import io.lintel.web.rest.call.Fields;
import io.lintel.web.rest.call.Keys;
import io.lintel.web.rest.call.Refusal;
import io.lintel.web.rest.call.Text;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;

/** The export and import routes of GateIn's management API. */
public final class GateInRoutes {
    public static final String ROOT = "/rest/private/managed-components/mop";

    private static final Pattern EXPORT = Pattern.compile(
            "(?:/(?<type>portal|group|user)sites(?:/(?<site>.+?)(?:/(?<part>portal|group|user|navigation|pages)|/pages/(?<page>[^/]+?))?)?)?\\.(?<format>zip|xml)");

    private GateInRoutes() {}

    public static void handle(Call call) throws IOException {
        call.require(Endpoint.Access.ADMINISTRATOR);
        HttpServletRequest request = call.exchange().request();
        String path = request.getPathInfo().substring(ROOT.length());
        Matcher export = EXPORT.matcher(path);
        if (request.getMethod().equals("GET") && export.matches()) {
            export(call, export);
        } else if (request.getMethod().equals("PUT") && path.matches("/?")) {
            ImportMode mode = Fields.check(
                    fields -> fields.choice("importMode", call.exchange().query("importMode"), ImportMode.MERGE));
            send(
                    call,
                    "application/json",
                    ApiJson.write(new Transfers(call).receive(request.getInputStream(), mode, false)));
        } else {
            throw new Refusal(404, Text.of("no-route"));
        }
    }

    private static void export(Call call, Matcher path) throws IOException {
        var transfers = new Transfers(call);
        SiteType[] types = path.group("type") == null
                ? SiteType.values()
                : new SiteType[] {SiteType.parse(path.group("type")).orElseThrow()};
        List<SiteKey> keys = path.group("site") == null
                ? transfers.keys(types)
                : List.of(Keys.site(path.group("type"), path.group("site")));
        List<SiteFiles> sites = transfers.read(keys).stream()
                .map(files -> narrowed(files, path.group("part"), path.group("page")))
                .toList();
        if (path.group("format").equals("zip")) {
            transfers.send(sites);
            return;
        }
        if (path.group("site") == null) {
            throw new Refusal(404, Text.of("no-route"));
        }
        send(
                call,
                "application/xml",
                sites.get(0).write().values().stream().findFirst().orElseThrow(() -> Refusal.notFound(path.group())));
    }

    private static SiteFiles narrowed(SiteFiles all, @Nullable String part, @Nullable String page) {
        if (page != null) {
            Page found = requireNonNull(all.pages()).stream()
                    .filter(each -> each.key().name().equals(page))
                    .findFirst()
                    .orElseThrow(() -> Refusal.notFound(page));
            return new SiteFiles(all.key(), null, List.of(found), null);
        }
        return part == null
                ? all
                : switch (part) {
                    case "pages" -> new SiteFiles(all.key(), null, all.pages(), null);
                    case "navigation" -> new SiteFiles(all.key(), null, null, all.navigation());
                    default -> new SiteFiles(all.key(), all.site(), null, null);
                };
    }

    private static void send(Call call, String type, String text) throws IOException {
        call.exchange().response().setContentType(type);
        call.exchange().response().getOutputStream().write(text.getBytes(UTF_8));
    }
}
