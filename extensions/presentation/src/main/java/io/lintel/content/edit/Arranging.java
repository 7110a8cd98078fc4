package io.lintel.content.edit;

import static java.util.Objects.requireNonNull;

import io.lintel.api.identity.User;
import io.lintel.content.item.ContentPaths;
import io.lintel.content.item.Grants;
import io.lintel.content.item.Item;
import io.lintel.content.item.Rejection;
import io.lintel.content.library.Changes;
import io.lintel.content.library.Entry;
import io.lintel.content.library.Library;
import io.lintel.content.library.Rights;
import io.lintel.content.library.View;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes folders, sets their permissions, and moves, deletes and restores things, for one user. */
public final class Arranging {
    private static final Pattern EXPRESSION = Pattern.compile("Everyone|[^\\s:;,]{1,100}:/[^:;,\\p{Cc}]{1,500}");

    private final Library library;
    private final User user;

    public Arranging(Library library, User user) {
        this.library = library;
        this.user = user;
    }

    public Entry createFolder(String parent, String name) {
        return library.change(user.name(), changes -> {
            library.view(user).rights().require(Rights.Level.WRITE, parent);
            return changes.add(Item.folder(Places.vacant(changes, parent, name), Instant.now()));
        });
    }

    /** @param grants null to inherit them */
    public Entry permit(Target folder, @Nullable Grants grants) {
        if (grants != null) {
            check("read", grants.read());
            check("write", grants.write());
            check("publish", grants.publish());
        }
        return library.change(user.name(), changes -> {
            View view = library.view(user);
            view.rights().require(Rights.Level.MANAGE, folder.path());
            if (!view.folders().exists(folder.path())
                    || folder.path().isEmpty()
                    || folder.path().equals(ContentPaths.SITES)) {
                throw Rejection.of(409, "not-a-folder", folder.path());
            }
            folder.requireRevision(
                    view.tree().at(folder.path()).map(Entry::revision).orElse(0L));
            Entry entry = changes.folder(folder.path());
            return changes.replace(entry, entry.item().withGrants(grants));
        });
    }

    private static void check(String field, List<String> expressions) {
        expressions.stream()
                .filter(EXPRESSION.asMatchPredicate().negate())
                .findFirst()
                .ifPresent(wrong -> {
                    throw Rejection.invalid(field, "bad-permission", wrong);
                });
    }

    /** Also renames. Null keeps the present folder or name, which the target's path may be too old to tell. */
    public Entry move(Target target, @Nullable String newFolder, @Nullable String newName) {
        return library.change(user.name(), changes -> {
            View view = library.view(user);
            List<Entry> moving = withContents(view, changes, target);
            String from = moving.get(0).path();
            String folder = newFolder == null
                    ? ContentPaths.parent(from)
                    : view.folders().destination(newFolder);
            String name = newName == null ? ContentPaths.name(from) : newName;
            if (from.equals(Places.join(folder, name))) {
                return moving.get(0);
            }
            if (ContentPaths.isWithin(folder, from)) {
                throw Rejection.invalid("folder", "into-itself");
            }
            view.rights().require(needed(moving), folder);
            String to = Places.vacant(changes, folder, name);
            return moving.stream()
                    .map(entry ->
                            changes.replace(entry, entry.item().movedTo(ContentPaths.rebase(entry.path(), from, to))))
                    .toList()
                    .get(0);
        });
    }

    public void delete(Target target) {
        library.change(user.name(), changes -> {
            View view = library.view(user);
            List<Entry> leaving = withContents(view, changes, target);
            Entry top = leaving.get(0);
            var deletion = new Item.Deletion(
                    user.name(), Instant.now(), top.key(), view.rights().grants(top.path()));
            leaving.forEach(entry -> changes.replace(entry, entry.item().withDeletion(deletion)));
            return top;
        });
    }

    /** What the user may restore, newest first. A folder stands for all that went with it. */
    public List<Entry> trash() {
        View view = library.view(user);
        return view.tree().deleted().stream()
                .filter(entry -> deletion(entry).batch().equals(entry.key()))
                .filter(entry -> view.rights()
                        .under(deletion(entry).grants(), entry.path())
                        .includes(Rights.Level.WRITE))
                .sorted(Comparator.comparing((Entry entry) -> deletion(entry).time())
                        .reversed())
                .toList();
    }

    /** It comes back as a draft if the user may not publish there, or other people would now read it. */
    public Entry restore(String key) {
        return library.change(user.name(), changes -> {
            View view = library.view(user);
            Entry top = trash().stream()
                    .filter(entry -> entry.key().equals(key))
                    .findFirst()
                    .orElseThrow(() -> Rejection.notFound(key));
            String folder = view.folders().destination(top.folder());
            view.rights().require(Rights.Level.WRITE, folder);
            String to = ContentPaths.free(folder + "/" + top.name(), changes::isTaken);
            List<Entry> batch = view.tree().deleted().stream()
                    .filter(entry -> deletion(entry).equals(deletion(top)))
                    .sorted(Comparator.comparing(Entry::path))
                    .toList();
            boolean asItWas = view.rights().in(folder).includes(Rights.Level.PUBLISH)
                    && batch.stream()
                            .flatMap(entry -> Stream.ofNullable(entry.item().grants()))
                            .allMatch(own -> view.rights().under(own, to).includes(Rights.Level.PUBLISH))
                    && (top.item().grants() != null
                            || view.rights()
                                    .grants(folder)
                                    .read()
                                    .equals(deletion(top).grants().read()));
            return batch.stream()
                    .map(entry -> {
                        Item item = entry.item()
                                .withDeletion(null)
                                .movedTo(ContentPaths.rebase(entry.path(), top.path(), to));
                        return changes.replace(entry, asItWas ? item : item.unpublished());
                    })
                    .toList()
                    .get(0);
        });
    }

    private static Item.Deletion deletion(Entry entry) {
        return requireNonNull(entry.item().deletion());
    }

    /** The item and all below it, top first, once the user is known to have the right to each. */
    private static List<Entry> withContents(View view, Changes changes, Target target) {
        String path = target.path();
        if (!view.folders().exists(path)) {
            List<Entry> document = List.of(target.document(view));
            view.rights().require(needed(document), document.get(0).folder());
            return document;
        }
        if (!view.shows(path)) {
            throw Rejection.notFound(path);
        }
        if (view.folders().isStandard(path)) {
            throw Rejection.of(409, "standard-folder", path);
        }
        view.rights().require(Rights.Level.WRITE, ContentPaths.parent(path));
        target.requireRevision(view.tree().at(path).map(Entry::revision).orElse(0L));
        List<Entry> all = Stream.concat(Stream.of(changes.folder(path)), view.tree().below(path).stream())
                .toList();
        for (Entry entry : all) {
            if (!view.rights().over(entry).includes(needed(List.of(entry)))) {
                throw Rejection.of(403, "needs-" + needed(List.of(entry)).code(), path);
            }
        }
        return all;
    }

    /** Taking away or bringing in what readers see is a publisher's decision. */
    private static Rights.Level needed(List<Entry> entries) {
        Instant now = Instant.now();
        return entries.stream().anyMatch(entry -> entry.item().reachesReaders(now))
                ? Rights.Level.PUBLISH
                : Rights.Level.WRITE;
    }
}
