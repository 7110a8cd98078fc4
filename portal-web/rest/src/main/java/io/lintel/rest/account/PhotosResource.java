package io.lintel.rest.account;

import static io.lintel.rest.call.Endpoint.Access.PERMITTED;

import io.lintel.model.identity.ProfilePhotos;
import io.lintel.model.image.SiteImage;
import io.lintel.rest.call.ApiCall;
import io.lintel.rest.call.ApiException;
import io.lintel.rest.call.ApiMessage;
import io.lintel.rest.call.ChangeRecorder;
import io.lintel.rest.call.Endpoint;
import java.io.IOException;
import java.io.InputStream;
import javax.servlet.http.HttpServletResponse;
import javax.ws.rs.Consumes;
import javax.ws.rs.DELETE;
import javax.ws.rs.GET;
import javax.ws.rs.PUT;
import javax.ws.rs.Path;
import javax.ws.rs.PathParam;
import javax.ws.rs.Produces;
import javax.ws.rs.core.MediaType;
import org.jspecify.annotations.Nullable;

/** Users' photos, which the user and administrators set. */
@Path("photos/{user}")
public final class PhotosResource {
    private final ApiCall call;
    private final ChangeRecorder recorder;
    private final ProfilePhotos photos;
    private final AccountRules accounts;

    public PhotosResource(ApiCall call, ChangeRecorder recorder, ProfilePhotos photos, AccountRules accounts) {
        this.call = call;
        this.recorder = recorder;
        this.photos = photos;
        this.accounts = accounts;
    }

    /** Others need the photo's version, which only a page that shows them the person gives. */
    @GET
    @Produces(MediaType.WILDCARD)
    @Endpoint(summary = "Gives a user's photo", access = PERMITTED)
    public void read(@PathParam("user") String name) throws IOException {
        String version = call.exchange().request().getParameter("v");
        if (version == null) {
            requireOwn(name);
        }
        SiteImage photo = (version == null ? photos.find(name) : photos.find(name, version))
                .orElseThrow(() -> ApiException.notFound(name));
        HttpServletResponse response = call.exchange().response();
        response.setContentType(photo.mediaType());
        response.setHeader("Cache-Control", version == null ? "private, no-cache" : "private, max-age=604800");
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.getOutputStream().write(photo.bytes());
        response.flushBuffer();
    }

    @PUT
    @Consumes(MediaType.WILDCARD)
    @Endpoint(summary = "Sets a user's photo: a PNG, JPEG or WebP of at most 1 MB", access = PERMITTED)
    public void replace(@PathParam("user") String name, InputStream body) throws IOException {
        requireOwn(name);
        byte[] bytes = body.readNBytes(SiteImage.MAX_BYTES + 1);
        if (bytes.length > SiteImage.MAX_BYTES) {
            throw new ApiException(413, ApiMessage.of("too-large", SiteImage.MAX_BYTES / (1024 * 1024)));
        }
        store(
                name,
                SiteImage.of(bytes)
                        .filter(image -> image.mediaType().matches("image/(png|jpeg|webp)"))
                        .orElseThrow(() -> new ApiException(415, ApiMessage.of("bad-photo"))));
    }

    @DELETE
    @Endpoint(summary = "Removes a user's photo", access = PERMITTED)
    public void delete(@PathParam("user") String name) {
        requireOwn(name);
        store(name, null);
    }

    private void requireOwn(String name) {
        call.require(call.isAdministrator() || call.user().name().equals(name));
    }

    private void store(String name, @Nullable SiteImage photo) {
        recorder.audited(
                ApiMessage.of("audit.user-changed", name),
                () -> photos.replace(accounts.find(name).name(), photo));
    }
}
