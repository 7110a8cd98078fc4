package io.lintel.web.rest.site;

import static io.lintel.web.rest.call.Endpoint.Access.PERMITTED;
import static io.lintel.web.rest.call.Endpoint.Access.SIGNED_IN;
import static java.util.Objects.requireNonNull;

import io.lintel.model.permission.Permission;
import io.lintel.model.site.Site;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteStore;
import io.lintel.model.site.SiteType;
import io.lintel.model.store.Step;
import io.lintel.model.store.Stored;
import io.lintel.navigation.transfer.SiteContent;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Endpoint;
import io.lintel.web.rest.call.Fields;
import io.lintel.web.rest.call.Keys;
import io.lintel.web.rest.call.Paging;
import io.lintel.web.rest.call.Paging.Listing;
import io.lintel.web.rest.call.PermissionFields;
import io.lintel.web.rest.call.Required;
import io.lintel.web.rest.call.Text;
import io.lintel.web.route.Route;
import io.lintel.web.route.Routes;
import io.lintel.web.route.UrlText;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javax.ws.rs.BeanParam;
import javax.ws.rs.DefaultValue;
import javax.ws.rs.GET;
import javax.ws.rs.POST;
import javax.ws.rs.Path;
import javax.ws.rs.QueryParam;
import javax.ws.rs.core.Context;
import org.jspecify.annotations.Nullable;

/** Finds and makes sites. */
@Path("sites")
public final class SitesResource {
    private final Call call;

    public record NewSiteJson(
            @Nullable String type,
            @Required @Nullable String name,
            @Nullable String label,
            @Nullable String description,
            @Nullable String locale,
            @Nullable String skin,
            @Nullable List<String> access,
            @Nullable String template,
            @Nullable String copyOf) {}

    public SitesResource(@Context Call call) {
        this.call = call;
    }

    @GET
    @Endpoint(summary = "Lists the sites whose settings or navigation the caller may edit", access = SIGNED_IN)
    public Listing<SiteJson> list(
            @QueryParam("type") @DefaultValue("") String type,
            @QueryParam("q") @DefaultValue("") String query,
            @BeanParam Paging paging) {
        List<Site> found = call.sharedSitesAndOwn()
                .filter(site -> type.isEmpty() || site.key().type().label().equals(type))
                .filter(site -> call.access().canManage(call.user(), site)
                        || call.access().canManagePages(call.user(), site))
                .filter(site -> Paging.matches(query, site.key().name(), SiteJson.displayName(call, site)))
                .toList();
        return paging.of(
                found,
                site -> SiteJson.of(
                        call,
                        site,
                        Stored.base(call.store().sites().current(site.key()).orElse(null)),
                        false));
    }

    @POST
    @Endpoint(summary = "Makes a portal or group site, from a template or as a copy", access = PERMITTED, status = 201)
    public SiteJson create(NewSiteJson body) {
        boolean ofGroup = SiteType.GROUP.label().equalsIgnoreCase(body.type());
        call.require(call.access()
                .canCreateSite(
                        call.user(),
                        ofGroup
                                ? SiteKey.group(
                                        Objects.toString(body.name(), "").strip())
                                : SiteKey.portal("")));
        // A copy would hand over the pages that the caller may not see.
        call.require(body.copyOf() == null || call.isAdministrator());
        var sites = new NewSites(call);
        SiteContent content = Fields.check(fields -> {
            fields.oneOf(
                    "type",
                    Objects.requireNonNullElse(body.type(), "portal").toLowerCase(Locale.ROOT),
                    List.of("portal", "group"));
            SiteKey key = ofGroup ? groupKey(fields, body.name()) : portalKey(fields, body.name());
            SiteContent start = body.copyOf() != null
                    ? sites.copy(fields, key, body.copyOf())
                    : sites.fromTemplate(fields, key, body.template());
            return start.withSite(described(fields, requireNonNull(start.site()), body));
        });
        call.locate(
                "sites",
                content.key().type().label(),
                Keys.segment(content.key().name()));
        return sites.store(content);
    }

    private SiteKey portalKey(Fields fields, @Nullable String wanted) {
        String name = fields.name("name", wanted);
        boolean reachable = Routes.parse("/" + UrlText.encode(name), name::equals) instanceof Route.SiteNode node
                && node.site().type() == SiteType.PORTAL;
        if (!name.isEmpty() && (!reachable || name.equals("template"))) {
            fields.reject("name", Text.of("reserved-name", name));
        }
        SiteKey key = unused(fields, SiteKey.portal(name));
        if (isAnothersDeleted(key)) {
            fields.reject("name", Text.of("name-in-trash", name));
        }
        return key;
    }

    /** What extensions keep under a site's name, such as its content, would pass to whoever takes that name. */
    private boolean isAnothersDeleted(SiteKey key) {
        SiteStore sites = call.store().sites();
        return call.history().of(sites.id(key)).stream()
                .findFirst()
                .filter(step -> step.action() == Step.Action.DELETED)
                .flatMap(deletion -> sites.at(key, deletion.revision() - 1))
                .filter(site -> !call.access().canManage(call.user(), site))
                .isPresent();
    }

    private SiteKey groupKey(Fields fields, @Nullable String wanted) {
        SiteKey key = SiteKey.group(fields.required("name", wanted));
        if (call.store().identity().groups().find(key.name()).isEmpty()) {
            fields.reject("name", Text.of("unknown-group", key.name()));
        }
        return unused(fields, key);
    }

    private SiteKey unused(Fields fields, SiteKey key) {
        if (call.store().sites().find(key).isPresent()) {
            fields.reject("name", Text.of("taken", key.name()));
        }
        return key;
    }

    private Site described(Fields fields, Site start, NewSiteJson body) {
        // Whoever makes a portal site must be able to go on with it.
        Permission edit = start.key().type() != SiteType.PORTAL
                        || (!start.edit().equals(Permission.NOBODY)
                                && call.access().canManage(call.user(), start))
                ? start.edit()
                : call.access().asSiteCreator(call.user());
        return new Site(
                start.key(),
                fields.text("label", body.label(), Fields.LINE),
                body.description() == null
                        ? start.description()
                        : fields.text("description", body.description(), Fields.PARAGRAPH),
                body.locale() == null ? start.locale() : SiteJson.language(call, fields, body.locale()),
                body.skin() == null
                        ? start.skin()
                        : fields.oneOf(
                                "skin", body.skin(), call.deployment().skins().skinNames()),
                new PermissionFields(call).list(fields, "access", body.access(), start.access()),
                edit,
                start.displayed(),
                start.displayOrder(),
                start.properties(),
                start.redirects(),
                start.layout());
    }
}
