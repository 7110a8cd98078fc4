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
import io.lintel.web.rest.wording.DocumentNames;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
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

    public record StepJson(String kind, String key, long revision, String action, String summary) {}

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

    /**
     * Only an extension knows how its documents depend on each other: a text could come back without the folder that
     * protected it. So its kinds, which have a dot in their name, are only taken back to a state that they were in.
     */
    private boolean isUndoable(long id, List<Step> steps) {
        return !steps.isEmpty()
                && call.history().isLatest(id)
                && steps.stream()
                        .map(step -> step.document().kind())
                        .filter(kind -> kind.contains("."))
                        .distinct()
                        .noneMatch(kind -> call.history().hasChangedSince(kind, id));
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
                                step.action().label(),
                                summary(step).in(call.locale())))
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
        Text first = summary(steps.get(0));
        return steps.size() == 1 ? first : Text.of("audit.more", first, steps.size() - 1);
    }

    private static Text summary(Step step) {
        // The settings exist before they are first stored.
        Step.Action action = step.document().kind().equals("settings") ? Step.Action.CHANGED : step.action();
        return Text.of("audit." + action.label(), DocumentNames.of(step.document()));
    }
}
