package io.lintel.web.rest.page;

import static io.lintel.web.rest.call.Endpoint.Access.SIGNED_IN;

import io.lintel.model.page.Page;
import io.lintel.model.site.Site;
import io.lintel.model.site.SiteKey;
import io.lintel.model.store.Stored;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Endpoint;
import io.lintel.web.rest.call.Keys;
import io.lintel.web.rest.call.Paging;
import io.lintel.web.rest.call.Paging.Listing;
import java.util.List;
import java.util.stream.Stream;
import javax.ws.rs.BeanParam;
import javax.ws.rs.DefaultValue;
import javax.ws.rs.GET;
import javax.ws.rs.Path;
import javax.ws.rs.QueryParam;
import javax.ws.rs.core.Context;

/** Finds pages across sites. */
@Path("/")
public final class PagesResource {
    private final Call call;

    public record BrokenReferenceJson(String site, String path, String page) {}

    public PagesResource(@Context Call call) {
        this.call = call;
    }

    @GET
    @Path("pages")
    @Endpoint(summary = "Searches the pages that the caller may see or edit", access = SIGNED_IN)
    public Listing<PageJson> search(
            @QueryParam("q") @DefaultValue("") String query,
            @QueryParam("site") @DefaultValue("") String site,
            @QueryParam("unreferenced") boolean unreferenced,
            @BeanParam Paging paging) {
        Stream<Site> sites = site.isEmpty()
                ? call.sharedSitesAndOwn().filter(each -> !each.key().equals(SiteKey.CONSOLE))
                : call.store().sites().find(Keys.parse("site", site, SiteKey::parse)).stream();
        var references = new References(call);
        List<Stored<Page>> found = sites.flatMap(each -> call.store().pages().keys(each.key()).stream())
                .filter(key -> !unreferenced || !references.leadTo(key))
                .flatMap(key -> call.store().pages().current(key).stream())
                .filter(page -> call.maySee(page.value())
                        && Paging.matches(query, page.value().key().name(), PageJson.displayName(call, page.value())))
                .toList();
        return paging.of(found, page -> PageJson.of(call, page.value(), page.revision(), references, false));
    }

    @GET
    @Path("broken-references")
    @Endpoint(
            summary = "Lists the nodes whose page is missing, in navigations that the caller may edit",
            access = SIGNED_IN)
    public Listing<BrokenReferenceJson> brokenReferences(@BeanParam Paging paging) {
        return paging.of(
                new References(call).broken(),
                node -> new BrokenReferenceJson(
                        node.site().key().toString(), node.path(), node.page().toString()));
    }
}
