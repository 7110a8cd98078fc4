package io.lintel.host.picture;

import static java.util.Objects.requireNonNull;

import io.lintel.api.store.PictureScaler;
import io.lintel.api.web.Call;
import io.lintel.api.web.Refusal;
import io.lintel.api.web.Route;
import io.lintel.api.web.RouteProvider;
import io.lintel.model.image.PictureFormat;
import io.lintel.model.image.PictureName;
import io.lintel.model.image.SiteImage;
import io.lintel.rest.call.ApiException;
import io.lintel.rest.call.ApiMessage;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** Takes and serves the pictures that belong to pages and to sites' layouts. */
public final class PictureRoutes implements RouteProvider {
    /** A name never means another picture, but a proxy must soon notice that its page was closed. */
    private static final String PUBLIC = "max-age=31536000, immutable, s-maxage=60";

    private static final String PRIVATE = "private, max-age=31536000, immutable";

    private final UploadQuota dashboardQuota = new UploadQuota();
    private final PictureStore store;
    private final PictureAccess access;
    private final Optional<PictureScaler> scaler;

    /** @param picture the value for a preference */
    public record PictureJson(String picture, String url) {}

    public PictureRoutes(PictureStore store, PictureAccess access, Optional<PictureScaler> scaler) {
        this.store = store;
        this.access = access;
        this.scaler = scaler;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.of("POST", "/api/v1/pictures", "Stores a picture for a page or a site's layout", this::upload)
                        .withParameters(PictureUrls.DOCUMENT)
                        .taking(InputStream.class)
                        .giving(201, PictureJson.class),
                Route.of("GET", PictureUrls.PATH + "{name}", "A page's picture", this::send)
                        .openToVisitors());
    }

    private PictureJson upload(Call call) throws IOException {
        String document = call.parameter(PictureUrls.DOCUMENT).orElse("");
        if (!access.mayEdit(call.user(), document)) {
            throw new ApiException(403, ApiMessage.of("forbidden"));
        }
        byte[] bytes = call.body().readNBytes(PictureName.MAX_BYTES + 1);
        if (bytes.length > PictureName.MAX_BYTES) {
            throw new ApiException(413, ApiMessage.of("too-large", PictureName.MAX_BYTES / (1024 * 1024)));
        }
        if (access.isOfDashboard(document)
                && !dashboardQuota.take(requireNonNull(call.user()).name(), costOf(bytes))) {
            throw new ApiException(413, ApiMessage.of("dashboard-pictures", UploadQuota.MEGABYTES));
        }
        PictureName name =
                store.add(bytes, scaler).orElseThrow(() -> new ApiException(415, ApiMessage.of("bad-image")));
        access.recordUpload(requireNonNull(call.user()), name);
        return new PictureJson(
                name.value(), PictureUrls.of(name, document, null).url());
    }

    private long costOf(byte[] picture) {
        long pixels = scaler.flatMap(found -> found.measure(picture))
                .map(size -> (long) size.width() * size.height())
                .orElse(0L);
        return UploadQuota.cost(picture.length, pixels);
    }

    private @Nullable Object send(Call call) throws IOException {
        String document = call.parameter(PictureUrls.DOCUMENT).orElse("");
        String shownIn = call.parameter(PictureUrls.SITE).orElse(null);
        PictureName name = PictureName.ofFileName(call.variable("name"))
                .filter(picture -> access.isShownTo(call.user(), picture, document, shownIn)
                        || access.isShownToEditor(call.user(), picture, document))
                .orElseThrow(PictureRoutes::notFound);
        int wanted = NumberUtils.toInt(call.parameter(PictureUrls.WIDTH).orElse(""), name.width());
        byte[] bytes = store.read(name, PictureUrls.copyWidth(Math.min(wanted, name.width())), scaler)
                .orElseThrow(PictureRoutes::notFound);
        PictureFormat format = name.hasSmallerCopies() ? PictureFormat.of(bytes).orElse(name.format()) : name.format();
        call.setHeader("Cache-Control", call.user() == null ? PUBLIC : PRIVATE);
        call.setHeader("X-Content-Type-Options", "nosniff");
        call.setHeader("Content-Security-Policy", SiteImage.SANDBOX_POLICY);
        call.setHeader("Content-Length", String.valueOf(bytes.length));
        call.send(200, format.mediaType()).write(bytes);
        return null;
    }

    /** Also for a picture that is closed to the caller, who so learns nothing of it. */
    private static Refusal notFound() {
        return new Refusal(404, "not-found", "There is no such picture.", List.of());
    }
}
