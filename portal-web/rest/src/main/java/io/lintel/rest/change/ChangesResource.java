package io.lintel.rest.change;

import static io.lintel.rest.call.Endpoint.Access.ADMINISTRATOR;

import io.lintel.model.page.PageKey;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteStore;
import io.lintel.navigation.archive.SiteContent;
import io.lintel.rest.call.ApiCall;
import io.lintel.rest.call.ApiException;
import io.lintel.rest.call.ApiMessage;
import io.lintel.rest.call.ChangeRecorder;
import io.lintel.rest.call.Endpoint;
import io.lintel.rest.call.Paging;
import io.lintel.rest.call.Paging.Listing;
import io.lintel.rest.site.DefaultSiteRules;
import io.lintel.rest.site.GroupSiteRules;
import io.lintel.rest.summary.DocumentNames;
import io.lintel.store.AuditLog;
import io.lintel.store.DocumentId;
import io.lintel.store.RevisionHistory;
import io.lintel.store.RevisionSummary;
import io.lintel.store.StoreTransaction;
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
import org.jspecify.annotations.Nullable;

/** The audit log. */
@Path("changes")
public final class ChangesResource {
    private static final int MAX_DOCUMENTS = 20;

    private final ApiCall call;
    private final ChangeRecorder recorder;
    private final SiteStore siteStore;
    private final RevisionHistory history;
    private final AuditLog auditLog;
    private final DefaultSiteRules defaultSiteRules;
    private final GroupSiteRules groupSiteRules;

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

    public ChangesResource(
            ApiCall call,
            ChangeRecorder recorder,
            SiteStore siteStore,
            RevisionHistory history,
            AuditLog auditLog,
            DefaultSiteRules defaultSiteRules,
            GroupSiteRules groupSiteRules) {
        this.call = call;
        this.recorder = recorder;
        this.siteStore = siteStore;
        this.history = history;
        this.auditLog = auditLog;
        this.defaultSiteRules = defaultSiteRules;
        this.groupSiteRules = groupSiteRules;
    }

    @GET
    @Endpoint(summary = "Lists who changed what, newest first", access = ADMINISTRATOR)
    public Listing<ChangeJson> list(
            @QueryParam("author") @DefaultValue("") String author,
            @QueryParam("q") @DefaultValue("") String query,
            @BeanParam Paging paging) {
        return paging.of(auditLog.search(author.strip(), query.strip(), paging.offset(), paging.limit()), this::toJson);
    }

    @POST
    @Path("{id}/undo")
    @Endpoint(summary = "Takes back everything in one change", access = ADMINISTRATOR)
    public void undo(@PathParam("id") long id) {
        List<RevisionSummary> steps = history.in(id);
        if (steps.isEmpty()) {
            throw ApiException.notFound(id);
        }
        if (!isUndoable(id, steps)) {
            throw ApiException.impossible(ApiMessage.of("changed-since"));
        }
        recorder.commit(change -> {
            steps.stream()
                    .filter(step -> step.action() == RevisionSummary.Action.DELETED
                            && step.document().kind().equals("site"))
                    .forEach(step -> groupSiteRules.requireRestorable(
                            SiteKey.parse(step.document().key())));
            steps.forEach(step -> history.revert(change, step));
            steps.stream()
                    .flatMap(step -> siteOf(step.document()).stream())
                    .distinct()
                    .forEach(site -> requireNoOrphans(change, site));
            return id;
        });
    }

    /** Pages and nodes that were added later must not be left without their site. */
    private void requireNoOrphans(StoreTransaction change, SiteKey site) {
        if (siteStore.current(change, site).isEmpty()) {
            defaultSiteRules.requireDeletable(site);
            if (!recorder.edit(change, site).content().equals(SiteContent.none(site))) {
                throw ApiException.impossible(ApiMessage.of("changed-since"));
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
     * protected it. So its kinds, which have a dot in their name, are only undone if no document of that kind has changed since.
     */
    private boolean isUndoable(long id, List<RevisionSummary> steps) {
        return !steps.isEmpty()
                && history.isLatest(id)
                && steps.stream()
                        .map(step -> step.document().kind())
                        .filter(kind -> kind.contains("."))
                        .distinct()
                        .noneMatch(kind -> history.hasChangedSince(kind, id));
    }

    private ChangeJson toJson(AuditLog.Entry entry) {
        List<RevisionSummary> steps = history.in(entry.id());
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

    private static ApiMessage summary(AuditLog.Entry entry, List<RevisionSummary> steps) {
        if (entry.event() != null) {
            return ApiMessage.of(entry.event(), entry.arguments().toArray());
        }
        if (steps.isEmpty()) {
            return ApiMessage.of("change.details");
        }
        ApiMessage first = summary(steps.get(0));
        return steps.size() == 1 ? first : ApiMessage.of("audit.more", first, steps.size() - 1);
    }

    private static ApiMessage summary(RevisionSummary step) {
        // The settings exist before they are first stored.
        RevisionSummary.Action action =
                step.document().kind().equals("settings") ? RevisionSummary.Action.CHANGED : step.action();
        return ApiMessage.of("audit." + action.label(), DocumentNames.of(step.document()));
    }
}
