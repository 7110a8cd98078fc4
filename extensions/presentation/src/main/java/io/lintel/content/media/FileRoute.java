package io.lintel.content.media;

import static java.util.Objects.requireNonNull;

import io.lintel.api.store.Blobs;
import io.lintel.api.store.Storage;
import io.lintel.api.web.Call;
import io.lintel.api.web.Refusal;
import io.lintel.api.web.Route;
import io.lintel.api.web.RouteProvider;
import io.lintel.content.item.AttachedFile;
import io.lintel.content.item.ContentPaths;
import io.lintel.content.item.FileUrls;
import io.lintel.content.library.ContentLibrary;
import io.lintel.content.library.UserContentView;
import io.lintel.content.library.VisibleEdition;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Serves uploaded files. None can run script on the portal's origin. */
public final class FileRoute implements RouteProvider {
    /** The sandbox gives an SVG that is opened by itself an origin of its own, and no script. */
    private static final String SANDBOX_POLICY =
            "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:; media-src 'self'";

    private static final Pattern RANGE = Pattern.compile("bytes=(\\d{1,15})-(\\d{0,15})");

    private final ContentLibrary library;
    private final Blobs blobs;

    public FileRoute(ContentLibrary library, Storage storage) {
        this.library = library;
        this.blobs = storage.blobs();
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.of("GET", FileUrls.PREFIX + "/{path*}", "An uploaded file", this::serve)
                        .openToVisitors(),
                Route.of("GET", "/api/v1/content/files/{path*}", "Gives a file's bytes", this::serve)
                        .openToVisitors()
                        .withParameters("size", "draft")
                        .giving(200, OutputStream.class));
    }

    private @Nullable Object serve(Call call) throws IOException {
        UserContentView view = library.view(call.user());
        String path = ContentPaths.normal(call.variable("path"));
        VisibleEdition shown = (call.parameter("draft").isPresent()
                        ? view.tree().document(path).flatMap(entry -> view.draft(entry, call.language()))
                        : view.readOrDraft(path, call.language()))
                .filter(found -> found.edition().file() != null)
                .orElseThrow(() -> new Refusal(
                        404,
                        "not-found",
                        call.text("content.error.not-found").orElse("{0}").replace("{0}", path),
                        List.of()));
        AttachedFile file = requireNonNull(shown.edition().file());
        String blob = blobForSize(file, call.parameter("size").orElse(""));
        String tag = '"' + blob + '"';
        call.setHeader("ETag", tag);
        // Browsers must revalidate every time, so that unpublishing takes effect at once.
        call.setHeader("Cache-Control", call.user() == null ? "no-cache" : "private, no-cache");
        String type = setContentHeaders(call, file, shown.entry().name());
        if (call.header("If-None-Match").filter(known -> known.contains(tag)).isPresent()) {
            call.send(304, type);
            return null;
        }
        type = withCharset(type, blob);
        try (InputStream in = blobs.open(blob)) {
            if (blob.equals(file.blob())) {
                sendRange(call, in, file.size(), type, tag);
            } else {
                // A WebP's smaller copies are in another format.
                byte[] start = in.readNBytes(UploadMediaTypes.START_BYTES);
                OutputStream out =
                        call.send(200, UploadMediaTypes.pictureType(start).orElse(type));
                out.write(start);
                in.transferTo(out);
            }
        }
        return null;
    }

    private static String blobForSize(AttachedFile file, String size) {
        String copy = size.equals("small") ? file.small() : size.equals("large") ? file.large() : null;
        return copy != null ? copy : file.blob();
    }

    /** Sets the headers that decide what a browser does with the file, and gives the type to send it as. */
    private static String setContentHeaders(Call call, AttachedFile file, String name) {
        boolean shown = UploadMediaTypes.mayBeShown(file.mediaType());
        call.setHeader("X-Content-Type-Options", "nosniff");
        call.setHeader(
                "Content-Disposition",
                (shown ? "inline" : "attachment") + "; filename*=UTF-8''"
                        + ContentPaths.encode(name).replace("*", "%2A"));
        // Chromium's PDF viewer refuses a sandbox, and runs apart from the page's origin anyway.
        if (!file.mediaType().equals(UploadMediaTypes.PDF)) {
            call.setHeader("Content-Security-Policy", SANDBOX_POLICY);
        }
        return shown ? file.mediaType() : UploadMediaTypes.UNKNOWN;
    }

    private String withCharset(String type, String blob) throws IOException {
        if (!type.equals(PlainTextType.UNLABELLED)) {
            return type;
        }
        try (InputStream text = blobs.open(blob)) {
            return PlainTextType.of(text);
        }
    }

    /** Players seek with ranges. One that is not understood gets the whole file, as HTTP allows. */
    private static void sendRange(Call call, InputStream in, long size, String type, String tag) throws IOException {
        Matcher range = RANGE.matcher(call.header("Range").orElse(""));
        boolean partial = range.matches() && call.header("If-Range").orElse(tag).equals(tag);
        long first = partial ? Long.parseLong(range.group(1)) : 0;
        long last =
                partial && !range.group(2).isEmpty() ? Math.min(size - 1, Long.parseLong(range.group(2))) : size - 1;
        if (partial && first > last) {
            call.setHeader("Content-Range", "bytes */" + size);
            call.send(416, type);
            return;
        }
        call.setHeader("Accept-Ranges", "bytes");
        call.setHeader("Content-Length", String.valueOf(last - first + 1));
        if (partial) {
            call.setHeader("Content-Range", "bytes " + first + "-" + last + "/" + size);
        }
        in.skipNBytes(first);
        OutputStream out = call.send(partial ? 206 : 200, type);
        byte[] buffer = new byte[16 * 1024];
        for (long left = last - first + 1; left > 0; ) {
            int read = in.read(buffer, 0, (int) Math.min(buffer.length, left));
            if (read < 0) {
                throw new EOFException("a stored file is shorter than its record says");
            }
            out.write(buffer, 0, read);
            left -= read;
        }
    }
}
