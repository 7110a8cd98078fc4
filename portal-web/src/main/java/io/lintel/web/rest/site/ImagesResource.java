package io.lintel.web.rest.site;

import static io.lintel.web.rest.call.Endpoint.Access.PERMITTED;

import io.lintel.model.image.Image;
import io.lintel.model.image.Images;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Endpoint;
import io.lintel.web.rest.call.Fields;
import io.lintel.web.rest.call.Refusal;
import io.lintel.web.rest.call.Text;
import io.lintel.web.visit.Exchange;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Pattern;
import javax.servlet.http.HttpServletResponse;
import javax.ws.rs.Consumes;
import javax.ws.rs.POST;
import javax.ws.rs.Path;
import javax.ws.rs.core.Context;
import javax.ws.rs.core.MediaType;

/** Uploaded logos and icons. */
@Path("images")
public final class ImagesResource {
    private static final Pattern SCHEME = Pattern.compile("(?i)(?!https?:)[^/?#]*:");

    private final Call call;

    public record ImageJson(String url) {}

    public ImagesResource(@Context Call call) {
        this.call = call;
    }

    /** Refuses {@code javascript:} and its like. */
    public static void checkUrl(Fields fields, String field, String url) {
        if (SCHEME.matcher(url).lookingAt()) {
            fields.reject(field, Text.of("bad-url", url));
        }
    }

    /** Answers an image's own URL, which public pages use, so it needs neither Jersey nor a user. */
    public static void send(Exchange exchange) throws IOException {
        String name = exchange.request().getRequestURI().substring(Image.URL_PREFIX.length());
        Image image = new Images(exchange.store().revisions().database())
                .find(name)
                .orElseThrow(() -> Refusal.notFound(name));
        HttpServletResponse response = exchange.response();
        response.setContentType(image.mediaType());
        response.setHeader("Cache-Control", "public, max-age=31536000, immutable");
        response.setHeader("X-Content-Type-Options", "nosniff");
        // An SVG that is opened by itself could otherwise run its scripts on the portal's origin.
        response.setHeader(
                "Content-Security-Policy", "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:");
        response.getOutputStream().write(image.bytes());
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Endpoint(summary = "Stores a logo or icon", access = PERMITTED, status = 201)
    public ImageJson upload(InputStream body) throws IOException {
        call.require(call.managesAnyPortalSite());
        byte[] bytes = body.readNBytes(Image.MAX_BYTES + 1);
        if (bytes.length > Image.MAX_BYTES) {
            throw new Refusal(413, Text.of("too-large", Image.MAX_BYTES / (1024 * 1024)));
        }
        Image image = Image.of(bytes).orElseThrow(() -> new Refusal(415, Text.of("bad-image")));
        call.database().execute(handle -> {
            new Images(call.database()).add(handle, image);
            call.audit(Text.of("audit.image", image.name()));
        });
        return new ImageJson(Image.URL_PREFIX + image.name());
    }
}
