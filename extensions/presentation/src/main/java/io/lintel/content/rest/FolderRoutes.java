package io.lintel.content.rest;

import static java.util.Objects.requireNonNull;

import io.lintel.api.web.Call;
import io.lintel.api.web.Route;
import io.lintel.api.web.RouteProvider;
import io.lintel.content.edit.Arranging;
import io.lintel.content.item.ContentPaths;
import io.lintel.content.item.Grants;
import io.lintel.content.item.Item;
import io.lintel.content.library.Entry;
import io.lintel.content.library.Library;
import io.lintel.content.library.Shown;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Moves things, sets folders' permissions, and looks after the trash. */
public final class FolderRoutes implements RouteProvider {
    private static final String PERMISSIONS = Calls.API + "/permissions/{path*}";

    private final Library library;

    /** What is omitted stays as it is. */
    public record ContentMove(
            @Nullable String folder, @Nullable String name) {}

    public record ContentPermissions(
            @Nullable List<String> read,
            @Nullable List<String> write,
            @Nullable List<String> publish) {}

    public record DeletedContent(String id, String path, String type, String title, String author, Instant time) {}

    public record ContentTrash(List<DeletedContent> items, int total, int offset, int limit) {}

    public record ContentRestore(@Nullable String id) {}

    public FolderRoutes(Library library) {
        this.library = library;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Calls.route("POST", Calls.API + "/move/{path*}", "Moves or renames a document or folder", this::move)
                        .taking(ContentMove.class)
                        .giving(200, ContentItem.class),
                Calls.route("PUT", PERMISSIONS, "Gives a folder permissions of its own", this::permit)
                        .taking(ContentPermissions.class)
                        .giving(200, ContentItem.class),
                Calls.route(
                                "DELETE",
                                PERMISSIONS,
                                "Lets a folder inherit its permissions",
                                call -> send(call, arranging(call).permit(Calls.target(call), null)))
                        .giving(200, ContentItem.class),
                Calls.route("GET", Calls.API + "/trash", "Lists what the caller may restore", this::trash)
                        .withParameters("offset", "limit")
                        .giving(200, ContentTrash.class),
                Calls.route(
                                "POST",
                                Calls.API + "/trash/restore",
                                "Brings back what was deleted",
                                call -> send(
                                        call,
                                        arranging(call)
                                                .restore(Calls.required(call.json(ContentRestore.class).id, "id"))))
                        .taking(ContentRestore.class)
                        .giving(200, ContentItem.class));
    }

    private ContentItem move(Call call) throws IOException {
        ContentMove given = call.json(ContentMove.class);
        return send(
                call,
                arranging(call)
                        .move(
                                Calls.target(call),
                                given.folder == null ? null : ContentPaths.normal(given.folder),
                                given.name));
    }

    private ContentItem permit(Call call) throws IOException {
        ContentPermissions given = call.json(ContentPermissions.class);
        var grants = new Grants(
                Calls.required(given.read, "read"),
                Objects.requireNonNullElse(given.write, List.of()),
                Objects.requireNonNullElse(given.publish, List.of()));
        return send(call, arranging(call).permit(Calls.target(call), grants));
    }

    private ContentTrash trash(Call call) {
        Calls.Slice<DeletedContent> slice = Calls.slice(call, arranging(call).trash(), entry -> {
            Item.Deletion deletion = requireNonNull(entry.item().deletion());
            String title = entry.item().holdsItems()
                    ? entry.name()
                    : Shown.latest(entry, call.language()).title();
            return new DeletedContent(
                    entry.key(), entry.path(), entry.item().type(), title, deletion.author(), deletion.time());
        });
        return new ContentTrash(slice.items(), slice.total(), slice.offset(), slice.limit());
    }

    private ContentItem send(Call call, Entry entry) {
        return ContentItem.send(call, library, entry.path());
    }

    private Arranging arranging(Call call) {
        return new Arranging(library, Calls.user(call));
    }
}
