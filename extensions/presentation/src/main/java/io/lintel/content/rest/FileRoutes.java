package io.lintel.content.rest;

import io.lintel.api.web.Call;
import io.lintel.api.web.Route;
import io.lintel.api.web.RouteProvider;
import io.lintel.content.edit.Documents;
import io.lintel.content.edit.Places;
import io.lintel.content.edit.Target;
import io.lintel.content.item.Attachment;
import io.lintel.content.item.ContentPaths;
import io.lintel.content.item.Rejection;
import io.lintel.content.jcr.ContentImport;
import io.lintel.content.jcr.Transfer;
import io.lintel.content.library.Entry;
import io.lintel.content.library.Library;
import io.lintel.content.library.Rights;
import io.lintel.content.library.View;
import io.lintel.content.media.Uploads;
import io.lintel.content.type.DocumentTypes;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes uploads, and exports and imports folders. */
public final class FileRoutes implements RouteProvider {
    private static final String FILES = Calls.API + "/files/{path*}";

    private final Library library;
    private final DocumentTypes types;
    private final Uploads uploads;
    private final Transfer transfer;

    public record ContentImported(int added, int replaced, int deleted, List<String> warnings) {}

    public FileRoutes(Library library, DocumentTypes types, Uploads uploads, Transfer transfer) {
        this.library = library;
        this.types = types;
        this.uploads = uploads;
        this.transfer = transfer;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Calls.route("POST", FILES, "Uploads a file into this folder, as a draft", this::upload)
                        .withParameters("name")
                        .taking(InputStream.class)
                        .giving(201, ContentItem.class),
                Calls.route("PUT", FILES, "Uploads a new draft of a file", this::replace)
                        .taking(InputStream.class)
                        .giving(200, ContentItem.class),
                Calls.route(
                                "GET",
                                Calls.API + "/export/{path*}",
                                "Exports a folder or document as JCR system view",
                                this::export)
                        .giving(200, OutputStream.class),
                Calls.route(
                                "POST",
                                Calls.API + "/import/{path*}",
                                "Imports JCR system or document view into this folder",
                                this::load)
                        .withParameters("mode")
                        .taking(InputStream.class)
                        .giving(200, ContentImported.class));
    }

    private ContentItem upload(Call call) throws IOException {
        String folder = Calls.destination(call, library);
        String name = Calls.required(call.parameter("name").orElse(null), "name");
        // Before anything is stored.
        library.view(call.user()).rights().require(Rights.Level.WRITE, folder);
        Places.join(folder, name);
        Entry made = new Documents(library, types, Calls.user(call))
                .upload(folder, name, ItemRoutes.languageOf(library, folder), receive(call, name));
        call.setHeader("Location", Calls.API + "/items" + ContentPaths.encode(made.path()));
        return ContentItem.send(call, library, made.path());
    }

    private ContentItem replace(Call call) throws IOException {
        Target target = Calls.exactTarget(call);
        Entry entry = Documents.writable(library.view(call.user()), target.path());
        return ContentItem.send(
                call,
                library,
                new Documents(library, types, Calls.user(call))
                        .replaceFile(target, receive(call, entry.name()))
                        .path());
    }

    private Attachment receive(Call call, String name) throws IOException {
        call.header("Content-Length").ifPresent(length -> uploads.admit(Long.parseLong(length)));
        return uploads.attach(
                uploads.receive(call.body()), name, call.header("Content-Type").orElse(""));
    }

    /** An export holds drafts, so it leaves out the folders that the caller may not write. */
    private @Nullable Object export(Call call) throws IOException {
        View view = library.view(call.user());
        String path = view.tree().follow(Calls.path(call));
        if (view.folders().exists(path) && view.shows(path)) {
            view.rights().require(Rights.Level.WRITE, path);
        } else {
            Documents.writable(view, path);
        }
        call.setHeader(
                "Content-Disposition",
                "attachment; filename*=UTF-8''" + ContentPaths.encode(ContentPaths.slug(ContentPaths.name(path)))
                        + ".xml");
        transfer.write(view, path, view.rights()::mayWrite, call.send(200, "application/xml"));
        return null;
    }

    /** A file can publish, and set permissions and authors, so importing takes the right to manage. */
    private ContentImported load(Call call) {
        String folder = Calls.destination(call, library);
        library.view(call.user()).rights().require(Rights.Level.MANAGE, folder);
        ContentImport.Mode mode = switch (call.parameter("mode").orElse("merge")) {
            case "insert" -> ContentImport.Mode.INSERT;
            case "merge" -> ContentImport.Mode.MERGE;
            case "overwrite" -> ContentImport.Mode.OVERWRITE;
            default -> throw Rejection.invalid("mode", "not-choice", "insert, merge, overwrite");
        };
        ContentImport read;
        try {
            read = transfer.read(call.body(), "XML", folder, false);
        } catch (IOException broken) {
            throw Rejection.of(422, "bad-file", String.valueOf(broken.getMessage()));
        }
        String author = Calls.user(call).name();
        ContentImport.Outcome outcome = library.change(author, changes -> read.store(changes, author, mode));
        return new ContentImported(outcome.added(), outcome.replaced(), outcome.deleted(), outcome.warnings());
    }
}
