package io.lintel.web.rest.change;

import static io.lintel.web.rest.call.Endpoint.Access.ADMINISTRATOR;

import io.lintel.model.page.PageKey;
import io.lintel.model.site.SiteKey;
import io.lintel.model.store.AuditLog;
import io.lintel.model.store.Change;
import io.lintel.model.store.DocumentId;
import io.lintel.model.store.Step;
import io.lintel.navigation.transfer.SiteContent;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Endpoint;
import io.lintel.web.rest.call.Paging;
import io.lintel.web.rest.call.Paging.Listing;
import io.lintel.web.rest.call.Refusal;
import io.lintel.web.rest.call.Text;
import io.lintel.web.rest.site.SettingsResource;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.ws.rs.BeanParam;
import javax.ws.rs.DefaultValue;
import javax.ws.rs.GET;
import javax.ws.rs.POST;
import javax.ws.rs.Path;
import javax.ws.rs.PathParam;
import javax.ws.rs.QueryParam;
import javax.ws.rs.core.Context;
import org.jspecify.annotations.Nullable;

/** The audit log. */
@Path("changes")
public final class ChangesResource {
    private static final int MAX_DOCUMENTS = 20;
    private static final Set<String> KINDS = Set.of("site", "page", "navigation", "category", "settings");

    private final Call call;

    public record ChangeJson(
            long id,
            String author,
            @Nullable String origin,
            Instant time,
            String summary,
            List<StepJson> documents,
            int documentCount,
            boolean undoable) {}

    public record StepJson(String kind, String key, long revision, String action) {}

    public ChangesResource(@Context Call call) {
        this.call = call;
    }

    @GET
    @Endpoint(summary = "Lists who changed what, newest first", access = ADMINISTRATOR)
    public Listing<ChangeJson> list(
            @QueryParam("author") @DefaultValue("") String author,
            @QueryParam("q") @DefaultValue("") String query,
            @BeanParam Paging paging) {
        return paging.of(
                new AuditLog(call.database()).search(author.strip(), query.strip(), paging.offset(), paging.limit()),
                this::toJson);
    }

    @POST
    @Path("{id}/undo")
    @Endpoint(summary = "Takes back everything in one change", access = ADMINISTRATOR)
    public void undo(@PathParam("id") long id) {
        List<Step> steps = call.history().in(id);
        if (steps.isEmpty()) {
            throw Refusal.notFound(id);
        }
        if (!isUndoable(id, steps)) {
            throw Refusal.impossible(Text.of("changed-since"));
        }
        call.commit(change -> {
            steps.forEach(step -> call.history().revert(change, step));
            steps.stream()
                    .flatMap(step -> siteOf(step.document()).stream())
                    .distinct()
                    .forEach(site -> requireWhole(change, site));
            return id;
        });
    }

    /** Pages and nodes that were added later must not be left without their site. */
    private void requireWhole(Change change, SiteKey site) {
        if (call.store().sites().current(change, site).isEmpty()) {
            SettingsResource.requireDispensable(call, site);
            if (!call.edit(change, site).content().equals(SiteContent.none(site))) {
                throw Refusal.impossible(Text.of("changed-since"));
            }
        }
    }

    private static Optional<SiteKey> siteOf(DocumentId document) {
        return switch (document.kind()) {
            case "site", "navigation" -> Optional.of(SiteKey.parse(document.key()));
            case "page" -> Optional.of(PageKey.parse(document.key()).site());
            default -> Optional.empty();
        };
    }

    private boolean isUndoable(long id, List<Step> steps) {
        return !steps.isEmpty() && call.history().isLatest(id);
    }

    private ChangeJson toJson(AuditLog.Entry entry) {
        List<Step> steps = call.history().in(entry.id());
        return new ChangeJson(
                entry.id(),
                entry.by().author(),
                entry.by().origin(),
                entry.time(),
                summary(entry, steps).in(call.locale()),
                steps.stream()
                        .limit(MAX_DOCUMENTS)
                        .map(step -> new StepJson(
                                step.document().kind(),
                                step.document().key(),
                                step.revision(),
                                step.action().label()))
                        .toList(),
                steps.size(),
                isUndoable(entry.id(), steps));
    }

    private static Text summary(AuditLog.Entry entry, List<Step> steps) {
        if (entry.event() != null) {
            return Text.of(entry.event(), entry.arguments().toArray());
        }
        if (steps.isEmpty()) {
            return Text.of("change.details");
        }
        DocumentId first = steps.get(0).document();
        Text what = KINDS.contains(first.kind())
                ? Text.of("kind." + first.kind(), first.key())
                : Text.of("refused", first.key());
        Text line = Text.of("audit." + steps.get(0).action().label(), what);
        return steps.size() == 1 ? line : Text.of("audit.more", line, steps.size() - 1);
    }
}
