package io.lintel.web.rest.site;

import static io.lintel.web.rest.call.Endpoint.Access.PERMITTED;

import io.lintel.model.page.PageKey;
import io.lintel.model.site.Site;
import io.lintel.model.site.SiteKey;
import io.lintel.model.store.Change;
import io.lintel.model.store.Step;
import io.lintel.navigation.transfer.SiteContent;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Endpoint;
import io.lintel.web.rest.call.Fields;
import io.lintel.web.rest.call.Keys;
import io.lintel.web.rest.document.DocumentResource;
import io.lintel.web.rest.document.Preview;
import io.lintel.web.rest.layout.MoveRules;
import java.io.IOException;
import javax.ws.rs.BeanParam;
import javax.ws.rs.DELETE;
import javax.ws.rs.GET;
import javax.ws.rs.Path;
import javax.ws.rs.PathParam;
import javax.ws.rs.Produces;
import javax.ws.rs.QueryParam;
import javax.ws.rs.core.Context;
import javax.ws.rs.core.MediaType;
import org.jspecify.annotations.Nullable;

/** One site. */
@Path(Keys.SITE_PATH)
public final class SiteResource extends DocumentResource<SiteKey, Site, SiteJson> {
    public SiteResource(@Context Call call, @PathParam("type") String type, @PathParam("site") String site) {
        super(call, call.store().sites(), Keys.site(type, site), SiteJson.class);
    }

    @DELETE
    @Endpoint(summary = "Deletes the site with its pages and navigation", access = PERMITTED)
    public void delete() {
        call.versions().expect(id(), editable().revision());
        SettingsResource.requireDispensable(call, key);
        call.commit(change -> {
            call.edit(change, key).save(SiteContent.none(key));
            return key;
        });
    }

    @GET
    @Path("preview")
    @Produces(MediaType.TEXT_HTML)
    @Endpoint(summary = "Renders the site's layout around one of its pages", access = PERMITTED)
    public void preview(@BeanParam Preview preview, @QueryParam("revision") @Nullable Long revision)
            throws IOException {
        preview.showSite(unpublished(revision));
    }

    @Override
    protected boolean mayEdit(Site site) {
        return call.access().canManage(call.user(), site);
    }

    @Override
    protected boolean mayRead(Site site) {
        return mayEdit(site) || call.access().canManagePages(call.user(), site);
    }

    @Override
    protected boolean mayLookFor() {
        return mayRead(Site.blank(key));
    }

    @Override
    protected SiteJson toJson(Site site, long revision) {
        return SiteJson.of(call, site, revision, true);
    }

    @Override
    protected Site fromJson(Fields fields, SiteJson json, Site current) {
        return json.toSite(call, fields, current);
    }

    @Override
    protected void guard(Site current, Site next) {
        MoveRules.enforce(call, current.layout(), next.layout());
    }

    @Override
    protected void revive(Change change, Step deletion) {
        for (Step step : call.history().in(deletion.change())) {
            boolean ofSite = step.document().equals(call.store().navigations().id(key))
                    || (step.document().kind().equals("page")
                            && PageKey.parse(step.document().key()).site().equals(key));
            if (ofSite && call.history().of(step.document()).get(0).equals(step)) {
                call.history().revert(change, step);
            }
        }
    }
}
