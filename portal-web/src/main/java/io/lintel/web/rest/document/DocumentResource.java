package io.lintel.web.rest.document;

import static io.lintel.web.rest.call.Endpoint.Access.PERMITTED;
import static io.lintel.web.rest.call.Endpoint.Access.SIGNED_IN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.lintel.model.draft.Drafts;
import io.lintel.model.store.Change;
import io.lintel.model.store.Database;
import io.lintel.model.store.DocumentId;
import io.lintel.model.store.Documents;
import io.lintel.model.store.Step;
import io.lintel.model.store.Stored;
import io.lintel.web.rest.call.ApiJson;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Endpoint;
import io.lintel.web.rest.call.Fields;
import io.lintel.web.rest.call.Paging;
import io.lintel.web.rest.call.Paging.Listing;
import io.lintel.web.rest.call.Refusal;
import io.lintel.web.rest.call.Text;
import io.lintel.web.rest.wording.Wording;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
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
    protected final Call call;
    protected final K key;

    private final Documents<K, V> store;
    private final Class<J> jsonType;

    public record RevisionJson(
            long revision,
            long change,
            String author,
            @Nullable String origin,
            Instant time,
            String action,
            List<String> changes) {}

    protected DocumentResource(Call call, Documents<K, V> store, K key, Class<J> jsonType) {
        this.call = call;
        this.store = store;
        this.key = key;
        this.jsonType = jsonType;
    }

    protected abstract boolean mayEdit(V value);

    /** Whether the caller may learn that there is no such document. */
    protected abstract boolean mayLookFor();

    protected abstract J toJson(V value, long revision);

    /** @param current supplies what the API does not show */
    protected abstract V fromJson(Fields fields, J json, V current);

    /** Refuses a valid version that the caller may still not put in place of the current one. */
    protected abstract void guard(V current, V next);

    /** Brings back what went with this document, in the change that restores it. */
    protected abstract void revive(Change change, Step deletion);

    protected boolean mayRead(V value) {
        return mayEdit(value);
    }

    /** Whether the caller could edit what this step deleted. */
    protected boolean couldEdit(Step deletion) {
        return store.at(key, deletion.revision() - 1).filter(this::mayEdit).isPresent();
    }

    protected Optional<Stored<V>> find() {
        return store.current(key);
    }

    @GET
    @Endpoint(summary = "Reads the current revision", access = PERMITTED)
    public J read() {
        Stored<V> current = existing(this::mayRead);
        return tagged(current.value(), current.revision());
    }

    @PUT
    @Endpoint(summary = "Replaces it with a new revision", access = PERMITTED)
    public J replace(J body) {
        Stored<V> current = editable();
        call.versions().required().expect(id(), current.revision());
        V next = accepted(body, current);
        return tagged(next, call.commit(change -> save(change, current, next)));
    }

    @GET
    @Path("draft")
    @Endpoint(summary = "Reads the caller's draft", access = PERMITTED)
    public J readDraft() {
        editable();
        return draft().orElseThrow(this::noDraft);
    }

    @PUT
    @Path("draft")
    @Endpoint(summary = "Saves the caller's draft", access = PERMITTED)
    public J saveDraft(J body) {
        Stored<V> current = editable();
        long base = Objects.requireNonNullElse(body.revision(), current.revision());
        J draft = toJson(valid(body, base, current), base);
        drafts().save(call.user().name(), id(), ApiJson.write(draft));
        return draft;
    }

    @DELETE
    @Path("draft")
    @Endpoint(summary = "Discards the caller's draft", access = SIGNED_IN)
    public void discardDraft() {
        if (Database.canBeKey(id().key())) {
            call.database()
                    .execute(handle -> drafts().discard(handle, call.user().name(), id()));
        }
    }

    @POST
    @Path("draft/publish")
    @Endpoint(summary = "Makes the caller's draft the current revision", access = PERMITTED)
    public J publishDraft() {
        Stored<V> current = editable();
        J draft = draft().orElseThrow(this::noDraft);
        long base = requireNonNull(draft.revision());
        call.versions().expect(id(), current.revision());
        if (!call.versions().isNamed() && base != current.revision()) {
            throw call.versions().stale(id());
        }
        V next = applied(draft, current);
        guard(current.value(), next);
        return tagged(next, call.commit(change -> {
            drafts().discard(change.handle(), call.user().name(), id());
            return save(change, current, next);
        }));
    }

    @GET
    @Path("history")
    @Endpoint(summary = "Lists the revisions, newest first, with what each changed", access = PERMITTED)
    public Listing<RevisionJson> history(@BeanParam Paging paging) {
        return paging.of(
                ownHistory(),
                step -> new RevisionJson(
                        step.revision(),
                        step.change(),
                        step.by().author(),
                        step.by().origin(),
                        step.time(),
                        step.action().label(),
                        Wording.between(
                                call,
                                store.at(key, step.revision() - 1).orElse(null),
                                store.at(key, step.revision()).orElse(null))));
    }

    @GET
    @Path("history/{revision}")
    @Endpoint(summary = "Reads an earlier revision", access = PERMITTED)
    public J readRevision(@PathParam("revision") long revision) {
        return toJson(version(revision), revision);
    }

    @POST
    @Path("history/{revision}/restore")
    @Endpoint(summary = "Makes an earlier revision the current one, also after a deletion", access = PERMITTED)
    public J restore(@PathParam("revision") long revision) {
        V version = version(revision);
        Stored<V> current = find().orElse(null);
        call.versions().expect(id(), Stored.base(current));
        if (current == null) {
            Step deletion = call.history().of(id()).get(0);
            return tagged(version, call.commit(change -> {
                revive(change, deletion);
                return store.put(change, version, Stored.NONE);
            }));
        }
        if (!call.isAdministrator()) {
            guard(current.value(), version);
        }
        return tagged(version, call.commit(change -> save(change, current, version)));
    }

    protected final DocumentId id() {
        return store.id(key);
    }

    protected final Stored<V> editable() {
        return existing(this::mayEdit);
    }

    /** That revision, else the caller's draft, else the current version. */
    protected final V unpublished(@Nullable Long revision) {
        Stored<V> current = editable();
        return revision != null
                ? version(revision)
                : draft().map(draft -> applied(draft, current)).orElse(current.value());
    }

    private Stored<V> existing(Predicate<V> permitted) {
        requireOnLastVersion(permitted);
        return find().orElseThrow(() -> Refusal.notFound(key));
    }

    /** A deleted document still belongs to those who could edit it. */
    private void requireOnLastVersion(Predicate<V> permitted) {
        Optional<V> last = find().map(Stored::value)
                .or(() -> call.history().of(id()).stream()
                        .findFirst()
                        .flatMap(deletion -> store.at(key, deletion.revision() - 1)));
        call.require(last.map(permitted::test).orElseGet(this::mayLookFor));
        if (last.isEmpty()) {
            throw Refusal.notFound(key);
        }
    }

    /** Newest first. Taking the name of something deleted does not open its past to those who could not edit it. */
    private List<Step> ownHistory() {
        requireOnLastVersion(this::mayEdit);
        return call.history().of(id()).stream()
                .takeWhile(step -> step.action() != Step.Action.DELETED || couldEdit(step))
                .toList();
    }

    /** The revision that a draft started from. The caller names it, so it must be one that they may read. */
    private Optional<V> start(long base, Stored<V> current) {
        return base == current.revision()
                ? Optional.of(current.value())
                : store.at(key, base).filter(found -> ownHistory().stream().anyMatch(step -> step.revision() == base));
    }

    /** What the draft would make of the current version, which keeps the fields that the draft did not touch. */
    private V applied(J draft, Stored<V> current) {
        long base = requireNonNull(draft.revision());
        J rebased = base == current.revision()
                ? draft
                : start(base, current)
                        .map(start ->
                                Rebasing.onto(toJson(current.value(), base), toJson(start, base), draft, jsonType))
                        .orElse(draft);
        return valid(rebased, base, current);
    }

    /** A deletion stands for what it deleted. */
    private V version(long revision) {
        return ownHistory().stream()
                .filter(step -> step.revision() == revision)
                .findFirst()
                .flatMap(step -> store.at(key, step.action() == Step.Action.DELETED ? revision - 1 : revision))
                .orElseThrow(() -> Refusal.notFound(key + " #" + revision));
    }

    private V accepted(J json, Stored<V> current) {
        V next = valid(json, current.revision(), current);
        guard(current.value(), next);
        return next;
    }

    /** @param base the revision that was edited, whose own faults are let pass like the current one's */
    private V valid(J json, long base, Stored<V> current) {
        return Fields.checkBeyond(
                fields -> Stream.concat(Stream.of(current.value()), start(base, current).stream())
                        .forEach(known -> fromJson(fields, toJson(known, base), known)),
                fields -> fromJson(fields, json, current.value()));
    }

    private long save(Change change, Stored<V> current, V next) {
        return next.equals(current.value()) ? current.revision() : store.put(change, next, current.revision());
    }

    private J tagged(V value, long revision) {
        call.versions().tag(revision);
        return toJson(value, revision);
    }

    private Optional<J> draft() {
        return drafts().find(call.user().name(), id()).map(json -> ApiJson.read(json.getBytes(UTF_8), jsonType));
    }

    private Refusal noDraft() {
        return new Refusal(404, Text.of("no-draft"));
    }

    private Drafts drafts() {
        return new Drafts(call.database());
    }
}
