package io.lintel.rest.document;

import static io.lintel.rest.call.Endpoint.Access.PERMITTED;
import static io.lintel.rest.call.Endpoint.Access.SIGNED_IN;
import static java.util.Objects.requireNonNull;

import io.lintel.model.draft.DraftStore;
import io.lintel.model.identity.UserNameHistory;
import io.lintel.rest.call.ApiCall;
import io.lintel.rest.call.ApiException;
import io.lintel.rest.call.ApiMessage;
import io.lintel.rest.call.ChangeRecorder;
import io.lintel.rest.call.Endpoint;
import io.lintel.rest.call.FieldValidator;
import io.lintel.rest.call.Paging;
import io.lintel.rest.call.Paging.Listing;
import io.lintel.rest.call.RevisionTags;
import io.lintel.rest.summary.ChangeSummary;
import io.lintel.store.Authorship;
import io.lintel.store.Database;
import io.lintel.store.DocumentId;
import io.lintel.store.DocumentRepository;
import io.lintel.store.RevisionHistory;
import io.lintel.store.RevisionSummary;
import io.lintel.store.StoreTransaction;
import io.lintel.store.StoredDocument;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.ws.rs.BeanParam;
import javax.ws.rs.DELETE;
import javax.ws.rs.GET;
import javax.ws.rs.POST;
import javax.ws.rs.PUT;
import javax.ws.rs.Path;
import javax.ws.rs.PathParam;
import org.jspecify.annotations.Nullable;

/**
 * The routes that sites, pages and navigations share: read, replace, drafts, history and restore.
 *
 * @param <K> the key
 * @param <V> the stored record
 * @param <J> its form in the API
 */
public abstract class DocumentResource<K, V, J extends DocumentJson> {
    protected final ApiCall call;
    protected final RevisionTags tags;
    protected final ChangeRecorder recorder;
    protected final RevisionHistory history;
    protected final K key;
    private final UserNameHistory names;

    private final DocumentRepository<K, V> store;
    private final CallerDraft<J> callerDraft;
    private final ReadableRevisions<K, V> revisions;

    /** What this class needs for every kind of document, so that a subclass has one argument to pass on. */
    public record Dependencies(
            ApiCall call,
            RevisionTags tags,
            ChangeRecorder recorder,
            RevisionHistory history,
            Database database,
            DraftStore drafts,
            ChangeSummary changeSummary,
            UserNameHistory names) {}

    protected DocumentResource(Dependencies dependencies, DocumentRepository<K, V> store, K key, Class<J> jsonType) {
        this.call = dependencies.call();
        this.tags = dependencies.tags();
        this.recorder = dependencies.recorder();
        this.history = dependencies.history();
        this.names = dependencies.names();
        this.store = store;
        this.key = key;
        this.callerDraft =
                new CallerDraft<>(call, dependencies.database(), dependencies.drafts(), store.id(key), jsonType);
        this.revisions = new ReadableRevisions<>(store, key, dependencies.changeSummary(), this::ownHistory);
    }

    protected abstract boolean mayEdit(V value);

    /** Whether the caller may learn that there is no such document. */
    protected abstract boolean mayKnowIfMissing();

    protected abstract J toJson(V value, long revision);

    /** @param current supplies what the API does not show */
    protected abstract V fromJson(FieldValidator fields, J json, V current);

    /** Refuses a valid version that the caller may still not put in place of the current one. */
    protected abstract void checkChange(V current, V next);

    /**
     * Rejects what the caller may not bring in. Unlike a fault in {@link #fromJson}, this is not excused by having been in
     * an earlier revision, from which someone may have removed it on purpose.
     *
     * @param present null if nothing counts as being there
     */
    protected abstract void checkAdditions(FieldValidator fields, @Nullable V present, V next);

    /** Restores what was deleted together with this document, in the same transaction. */
    protected abstract void restoreRelated(StoreTransaction change, RevisionSummary deletion);

    protected boolean mayRead(V value) {
        return mayEdit(value);
    }

    /** Whether the caller could edit the version that was deleted. */
    protected boolean couldEdit(RevisionSummary deletion) {
        return deletedVersion(deletion).filter(this::mayEdit).isPresent();
    }

    /** The version that was deleted, for asking whose it is. */
    protected Optional<V> deletedVersion(RevisionSummary deletion) {
        return store.at(key, deletion.revision() - 1);
    }

    /** What publishing makes of a version. Only something that has never been published changes by it. */
    protected V published(V version) {
        return version;
    }

    /** What an earlier version becomes when it takes the place of the last one. */
    protected V restoredOver(V last, V version) {
        return version;
    }

    protected Optional<StoredDocument<V>> find() {
        return store.current(key);
    }

    @GET
    @Endpoint(summary = "Reads the current revision", access = PERMITTED)
    public J read() {
        StoredDocument<V> current = existing(this::mayRead);
        return tagged(current.value(), current.revision());
    }

    @PUT
    @Endpoint(summary = "Replaces it with a new revision", access = PERMITTED)
    public J replace(J body) {
        StoredDocument<V> current = editable();
        tags.required().expect(id(), current.revision());
        V next = validateAndCheck(body, current);
        return tagged(next, recorder.commit(change -> save(change, current, next)));
    }

    @GET
    @Path("draft")
    @Endpoint(summary = "Reads the caller's draft", access = PERMITTED)
    public J readDraft() {
        editable();
        return callerDraft.find().orElseThrow(this::noDraft);
    }

    @PUT
    @Path("draft")
    @Endpoint(summary = "Saves the caller's draft", access = PERMITTED)
    public J saveDraft(J body) {
        StoredDocument<V> current = editable();
        long base = Objects.requireNonNullElse(body.revision(), current.revision());
        J draft = toJson(validate(body, base, current), base);
        callerDraft.save(draft);
        return draft;
    }

    @DELETE
    @Path("draft")
    @Endpoint(summary = "Discards the caller's draft", access = SIGNED_IN)
    public void discardDraft() {
        callerDraft.discard();
    }

    @POST
    @Path("draft/publish")
    @Endpoint(summary = "Makes the caller's draft the current revision", access = PERMITTED)
    public J publishDraft() {
        StoredDocument<V> current = editable();
        J draft = callerDraft
                .find()
                .or(() -> Optional.of(current)
                        .filter(stored -> !published(stored.value()).equals(stored.value()))
                        .map(stored -> toJson(stored.value(), stored.revision())))
                .orElseThrow(this::noDraft);
        long base = requireNonNull(draft.revision());
        tags.expect(id(), current.revision());
        if (!tags.hasIfMatch() && base != current.revision()) {
            throw tags.stale(id());
        }
        V next = published(applyDraft(draft, current));
        checkChange(current.value(), next);
        return tagged(next, recorder.commit(change -> {
            callerDraft.discard();
            return save(change, current, next);
        }));
    }

    @GET
    @Path("history")
    @Endpoint(summary = "Lists the revisions, newest first, with what each changed", access = PERMITTED)
    public Listing<ReadableRevisions.RevisionJson> history(@BeanParam Paging paging) {
        return revisions.list(paging);
    }

    @GET
    @Path("history/{revision}")
    @Endpoint(summary = "Reads an earlier revision", access = PERMITTED)
    public J readRevision(@PathParam("revision") long revision) {
        return toJson(revisions.version(revision), revision);
    }

    @POST
    @Path("history/{revision}/restore")
    @Endpoint(summary = "Makes an earlier revision the current one, also after a deletion", access = PERMITTED)
    public J restore(@PathParam("revision") long revision) {
        long source = revisions.revisionWithContent(revision);
        V earlier = revisions.version(revision);
        StoredDocument<V> current = find().orElse(null);
        tags.expect(id(), StoredDocument.base(current));
        if (current == null) {
            RevisionSummary deletion = history.of(id()).get(0);
            V deleted = revisions.version(deletion.revision());
            V version = restoredOver(deleted, earlier);
            checkRestore(deleted, isOwn(deletion) ? deleted : null, version);
            return tagged(version, recorder.commit(change -> {
                restoreRelated(change, deletion);
                change.restoring(id(), source);
                return store.put(change, version, StoredDocument.NONE);
            }));
        }
        V version = restoredOver(current.value(), earlier);
        checkRestore(current.value(), current.value(), version);
        return tagged(version, recorder.commit(change -> {
            change.restoring(id(), source);
            return save(change, current, version);
        }));
    }

    /** Restoring is an edit of the last version, even if that has been deleted. */
    private void checkRestore(V last, @Nullable V present, V restored) {
        if (!call.isAdministrator()) {
            checkChange(last, restored);
            requireAdditionsAllowed(present, restored);
        }
    }

    /** Whoever deleted something gets it back as it was. Others get only what they could have added themselves. */
    protected final boolean isOwn(RevisionSummary deletion) {
        String name = call.user().name();
        return deletion.by().equals(Authorship.user(name))
                && names.lastFreed(name).map(deletion.time()::isAfter).orElse(true);
    }

    private V requireAdditionsAllowed(@Nullable V present, V next) {
        return FieldValidator.check(fields -> {
            checkAdditions(fields, present, next);
            return next;
        });
    }

    protected final DocumentId id() {
        return store.id(key);
    }

    protected final StoredDocument<V> editable() {
        return existing(this::mayEdit);
    }

    /**
     * That revision, else the caller's draft, else the current version.
     *
     * @param permitted given the current and the earlier version, leaves out what the caller could not restore
     */
    protected final V unpublished(@Nullable Long revision, BinaryOperator<V> permitted) {
        StoredDocument<V> current = editable();
        return revision != null
                ? permitted.apply(current.value(), revisions.version(revision))
                : callerDraft.find().map(draft -> applyDraft(draft, current)).orElse(current.value());
    }

    /** Changes the caller's draft, or begins one, by the same rules as {@link #saveDraft}. */
    protected final void changeDraft(UnaryOperator<V> change) {
        StoredDocument<V> current = editable();
        Optional<J> draft = callerDraft.find();
        long base = draft.map(J::revision).orElse(current.revision());
        saveDraft(toJson(
                change.apply(draft.map(json -> validate(json, base, current)).orElse(current.value())), base));
    }

    private StoredDocument<V> existing(Predicate<V> permitted) {
        requireOnLastVersion(permitted);
        return find().orElseThrow(() -> ApiException.notFound(key));
    }

    /** A deleted document still belongs to those who could edit it. */
    private void requireOnLastVersion(Predicate<V> permitted) {
        Optional<V> last = find().map(StoredDocument::value)
                .or(() -> history.of(id()).stream().findFirst().flatMap(this::deletedVersion));
        call.require(last.map(permitted::test).orElseGet(this::mayKnowIfMissing));
        if (last.isEmpty()) {
            throw ApiException.notFound(key);
        }
    }

    /** Newest first. Reusing a deleted document's name does not show its history to those who could not edit it. */
    private List<RevisionSummary> ownHistory() {
        requireOnLastVersion(this::mayEdit);
        return history.of(id()).stream()
                .takeWhile(entry -> entry.action() != RevisionSummary.Action.DELETED || couldEdit(entry))
                .toList();
    }

    /** What the draft would make of the current version, which keeps the fields that the draft did not touch. */
    private V applyDraft(J draft, StoredDocument<V> current) {
        long base = requireNonNull(draft.revision());
        J rebased = base == current.revision()
                ? draft
                : revisions
                        .baseVersion(base, current)
                        .map(earlier ->
                                callerDraft.rebased(draft, toJson(earlier, base), toJson(current.value(), base)))
                        .orElse(draft);
        return validate(rebased, base, current);
    }

    private V validateAndCheck(J json, StoredDocument<V> current) {
        V next = validate(json, current.revision(), current);
        checkChange(current.value(), next);
        return next;
    }

    /** @param base the revision that was edited, whose own errors are ignored, as the current one's are */
    private V validate(J json, long base, StoredDocument<V> current) {
        V next = FieldValidator.checkNewErrors(
                fields -> Stream.concat(Stream.of(current.value()), revisions.baseVersion(base, current).stream())
                        .forEach(known -> fromJson(fields, toJson(known, base), known)),
                fields -> fromJson(fields, json, current.value()));
        return requireAdditionsAllowed(current.value(), next);
    }

    private long save(StoreTransaction change, StoredDocument<V> current, V next) {
        return next.equals(current.value()) ? current.revision() : store.put(change, next, current.revision());
    }

    private J tagged(V value, long revision) {
        tags.tag(revision);
        return toJson(value, revision);
    }

    private ApiException noDraft() {
        return new ApiException(404, ApiMessage.of("no-draft"));
    }
}
