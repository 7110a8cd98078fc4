package io.lintel.rest.site;

import static io.lintel.rest.call.Endpoint.Access.PERMITTED;

import io.lintel.model.page.PageKey;
import io.lintel.model.page.PageStore;
import io.lintel.model.site.Site;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteStore;
import io.lintel.navigation.archive.SiteContent;
import io.lintel.navigation.tree.NavigationStore;
import io.lintel.rest.call.CallerPermissions;
import io.lintel.rest.call.Endpoint;
import io.lintel.rest.call.FieldValidator;
import io.lintel.rest.call.RequestKeys;
import io.lintel.rest.document.DocumentResource;
import io.lintel.rest.document.PagePreview;
import io.lintel.rest.document.PreviewQuery;
import io.lintel.rest.layout.MoveRules;
import io.lintel.rest.layout.PlacementRules;
import io.lintel.store.RevisionSummary;
import io.lintel.store.StoreTransaction;
import io.lintel.store.StoredDocument;
import java.io.IOException;
import javax.ws.rs.BeanParam;
import javax.ws.rs.DELETE;
import javax.ws.rs.GET;
import javax.ws.rs.Path;
import javax.ws.rs.Produces;
import javax.ws.rs.QueryParam;
import javax.ws.rs.core.MediaType;
import org.jspecify.annotations.Nullable;

/** One site. */
@Path(RequestKeys.SITE_PATH)
public final class SiteResource extends DocumentResource<SiteKey, Site, SiteJson> {
    private final CallerPermissions caller;
    private final PageStore pageStore;
    private final NavigationStore navigationStore;
    private final SiteJsonMapper siteJson;
    private final DefaultSiteRules defaultSiteRules;
    private final GroupSiteRules groupSiteRules;
    private final MoveRules moveRules;
    private final PlacementRules placementRules;
    private final PagePreview pagePreview;

    public SiteResource(
            Dependencies dependencies,
            SiteStore siteStore,
            CallerPermissions caller,
            PageStore pageStore,
            NavigationStore navigationStore,
            SiteJsonMapper siteJson,
            DefaultSiteRules defaultSiteRules,
            GroupSiteRules groupSiteRules,
            MoveRules moveRules,
            PlacementRules placementRules,
            PagePreview pagePreview,
            SiteKey key) {
        super(dependencies, siteStore, key, SiteJson.class);
        this.caller = caller;
        this.pageStore = pageStore;
        this.navigationStore = navigationStore;
        this.siteJson = siteJson;
        this.defaultSiteRules = defaultSiteRules;
        this.groupSiteRules = groupSiteRules;
        this.moveRules = moveRules;
        this.placementRules = placementRules;
        this.pagePreview = pagePreview;
    }

    @DELETE
    @Endpoint(summary = "Deletes the site with its pages and navigation", access = PERMITTED)
    public void delete() {
        tags.expect(id(), editable().revision());
        defaultSiteRules.requireDeletable(key);
        recorder.commit(change -> {
            recorder.edit(change, key).save(SiteContent.none(key));
            return key;
        });
    }

    @GET
    @Path("preview")
    @Produces(MediaType.TEXT_HTML)
    @Endpoint(summary = "Renders the site's layout around one of its pages", access = PERMITTED)
    public void preview(@BeanParam PreviewQuery query, @QueryParam("revision") @Nullable Long revision)
            throws IOException {
        pagePreview.showSite(
                query,
                unpublished(
                        revision,
                        (current, earlier) ->
                                earlier.withLayout(placementRules.permitted(key, current.layout(), earlier.layout()))),
                revision != null ? null : layout -> changeDraft(draft -> draft.withLayout(layout)));
    }

    @Override
    protected boolean mayEdit(Site site) {
        return caller.canManage(site);
    }

    @Override
    protected boolean mayRead(Site site) {
        return mayEdit(site) || caller.canManagePages(site);
    }

    @Override
    protected boolean mayKnowIfMissing() {
        return mayRead(Site.blank(key));
    }

    @Override
    protected SiteJson toJson(Site site, long revision) {
        return siteJson.toJson(site, revision, true);
    }

    @Override
    protected Site fromJson(FieldValidator fields, SiteJson json, Site current) {
        return siteJson.fromJson(fields, json, current);
    }

    @Override
    protected void checkChange(Site current, Site next) {
        moveRules.enforce(current.layout(), next.layout());
    }

    @Override
    protected void checkAdditions(FieldValidator fields, @Nullable Site present, Site next) {
        placementRules.check(fields.at("layout"), key, present == null ? null : present.layout(), next.layout());
    }

    @Override
    protected void restoreRelated(StoreTransaction change, RevisionSummary deletion) {
        groupSiteRules.requireRestorable(key);
        for (RevisionSummary entry : history.in(deletion.change())) {
            boolean ofSite = entry.document().equals(navigationStore.id(key))
                    || (entry.document().kind().equals("page")
                            && PageKey.parse(entry.document().key()).site().equals(key));
            if (ofSite && history.of(entry.document()).get(0).equals(entry)) {
                history.revert(change, entry);
            }
        }
        if (!isOwn(deletion)) {
            FieldValidator.check(fields -> {
                pageStore.all(change, key).stream()
                        .map(StoredDocument::value)
                        .forEach(page -> placementRules.check(
                                fields.at("pages").at(page.key().name()), key, null, page.layout()));
                return key;
            });
        }
    }
}
