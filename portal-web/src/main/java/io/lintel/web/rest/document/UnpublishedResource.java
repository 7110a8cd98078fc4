package io.lintel.web.rest.document;

import static io.lintel.web.rest.call.Endpoint.Access.SIGNED_IN;

import io.lintel.model.draft.Drafts;
import io.lintel.model.page.PageKey;
import io.lintel.model.site.SiteKey;
import io.lintel.model.store.Step;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Endpoint;
import io.lintel.web.rest.call.Paging;
import io.lintel.web.rest.call.Paging.Listing;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.ws.rs.BeanParam;
import javax.ws.rs.GET;
import javax.ws.rs.Path;
import javax.ws.rs.core.Context;

/** What the portal holds but does not show: drafts and deleted things. */
@Path("/")
public final class UnpublishedResource {
    private final Call call;

    public record DraftJson(String kind, String key, Instant time) {}

    public record DeletedJson(String kind, String key, long revision, String author, Instant time) {}

    public UnpublishedResource(@Context Call call) {
        this.call = call;
    }

    @GET
    @Path("drafts")
    @Endpoint(summary = "Lists the caller's drafts", access = SIGNED_IN)
    public List<DraftJson> drafts() {
        return new Drafts(call.database())
                .of(call.user().name()).stream()
                        .map(draft -> new DraftJson(
                                draft.document().kind(), draft.document().key(), draft.time()))
                        .toList();
    }

    @GET
    @Path("trash")
    @Endpoint(summary = "Lists the deleted sites and pages that the caller may restore", access = SIGNED_IN)
    public Listing<DeletedJson> trash(@BeanParam Paging paging) {
        List<Step> deletions = Stream.concat(
                        call.history().deletions("site").stream().filter(this::mayRestoreSite),
                        call.history().deletions("page").stream().filter(this::mayRestorePage))
                .sorted(Comparator.comparingLong(Step::change).reversed())
                .toList();
        return paging.of(
                deletions,
                step -> new DeletedJson(
                        step.document().kind(),
                        step.document().key(),
                        step.revision(),
                        step.by().author(),
                        step.time()));
    }

    private boolean mayRestoreSite(Step deletion) {
        return call.store()
                .sites()
                .at(SiteKey.parse(deletion.document().key()), deletion.revision() - 1)
                .filter(site -> call.access().canManage(call.user(), site))
                .isPresent();
    }

    /** The pages of a deleted site come back with it. */
    private boolean mayRestorePage(Step deletion) {
        PageKey key = PageKey.parse(deletion.document().key());
        return call.store().sites().find(key.site()).isPresent()
                && call.store()
                        .pages()
                        .at(key, deletion.revision() - 1)
                        .filter(page -> call.access().canManage(call.user(), page))
                        .isPresent();
    }
}
