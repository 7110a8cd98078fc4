package io.lintel.web.asset;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ExtensionFile;
import io.lintel.kernel.resource.ResourceView;
import io.lintel.skin.SkinService;
import io.lintel.skin.asset.StaticAsset;
import io.lintel.web.branding.BrandingFolder;
import io.lintel.web.branding.BrandingKey;
import io.lintel.web.encoding.CachedBody;
import io.lintel.web.encoding.CompressionEffort;
import io.lintel.web.encoding.ContentEncoding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;

/** Sends skins, scripts, and the images and fonts of the merged view and of branding. */
public final class StaticFileHandler {
    private static final String FOR_EVER = "public, max-age=31536000, immutable";
    private static final Map<String, String> TYPES = Map.ofEntries(
            Map.entry("css", "text/css"),
            Map.entry("js", "text/javascript"),
            Map.entry("png", "image/png"),
            Map.entry("jpg", "image/jpeg"),
            Map.entry("jpeg", "image/jpeg"),
            Map.entry("gif", "image/gif"),
            Map.entry("webp", "image/webp"),
            Map.entry("avif", "image/avif"),
            Map.entry("svg", "image/svg+xml"),
            Map.entry("ico", "image/x-icon"),
            Map.entry("woff", "font/woff"),
            Map.entry("woff2", "font/woff2"),
            Map.entry("ttf", "font/ttf"),
            Map.entry("eot", "application/vnd.ms-fontobject"));

    /** A larger file is left to Tomcat, since the best level would take seconds. */
    private static final int MAX_COMPRESSED_FILE = 2 * 1024 * 1024;

    /** By ETag, and for a file by its path too. The weight leaves room for the compressed forms. */
    private final Cache<String, CachedBody> compressed = Caffeine.newBuilder()
            .maximumWeight(16 * 1024 * 1024)
            .<String, CachedBody>weigher((key, body) -> 256 + 2 * body.length())
            .executor(Runnable::run)
            .build();

    private final SkinService skins;
    private final BrandingFolder branding;
    private final ResourceView resources;
    private final boolean development;

    public StaticFileHandler(SkinService skins, BrandingFolder branding, ResourceView resources, boolean development) {
        this.development = development;
        this.skins = skins;
        this.branding = branding;
        this.resources = resources;
    }

    /**
     * Sends what the skin service has for a path, such as a merged sheet or a mirrored image.
     *
     * @param path decoded, from the server's root
     * @return false if it has nothing, and nothing was sent
     */
    public boolean sendAsset(HttpServletRequest request, HttpServletResponse response, String path) throws IOException {
        StaticAsset asset = SkinService.mayServe(path) ? skins.asset(path).orElse(null) : null;
        if (asset == null) {
            // Its application sends it. A font that is checked anew for each page would come too late for the first
            // drawing.
            if (isVersionedFont(path, request.getQueryString())) {
                response.setHeader("Cache-Control", FOR_EVER);
            }
            return false;
        }
        response.setHeader("Vary", "Accept-Encoding");
        if (begin(request, response, asset.contentType(), asset.etag(), asset.isImmutable() ? FOR_EVER : "no-cache")) {
            if (isCompressible(asset.contentType())) {
                compressed
                        .get(asset.etag(), unused -> staticBody(asset.bytes()))
                        .send(request, response);
            } else {
                ContentEncoding.IDENTITY.send(response, asset.bytes(), asset.bytes().length);
            }
        }
        return true;
    }

    /** @return false if neither the brand nor an extension has such a file, and nothing was sent */
    public boolean sendFile(HttpServletRequest request, HttpServletResponse response, BrandingKey brand, String path)
            throws IOException {
        String type = TYPES.get(path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT));
        if (type == null) {
            return false;
        }
        Path file = branding.findPublic(brand, path)
                .or(() -> resources
                        .forSite(brand.site())
                        .findPublic(path)
                        .or(() -> resources.findPublic(path))
                        .map(ExtensionFile::file))
                .orElse(null);
        if (file == null) {
            return false;
        }
        long size = Files.size(file);
        String etag = "W/\"" + size + "-" + Files.getLastModifiedTime(file).toMillis() + "\"";
        boolean compress = isCompressible(type) && size <= MAX_COMPRESSED_FILE;
        if (compress) {
            response.setHeader("Vary", "Accept-Encoding");
        }
        if (!begin(request, response, type, etag, "no-cache")) {
            return true;
        }
        if (compress) {
            CachedBody body = compressed.getIfPresent(etag + file);
            if (body == null) {
                body = staticBody(Files.readAllBytes(file));
                compressed.put(etag + file, body);
            }
            body.send(request, response);
        } else {
            response.setContentLengthLong(size);
            Files.copy(file, response.getOutputStream());
        }
        return true;
    }

    /** Only of bundled applications: another's servlet could answer such an address with something private. */
    private boolean isVersionedFont(String path, @Nullable String query) {
        return path.endsWith(".woff2")
                && query != null
                && query.startsWith("v=")
                && resources
                        .extension(path.split("/", 3)[1])
                        .filter(Extension::isBundled)
                        .flatMap(bundled -> bundled.find(path.substring(path.indexOf('/', 1) + 1)))
                        .isPresent();
    }

    private static boolean isCompressible(String type) {
        return type.startsWith("text/") || type.startsWith("image/svg") || type.equals("font/ttf");
    }

    private CachedBody staticBody(byte[] bytes) {
        // In development, sheets change with every save.
        return new CachedBody(
                bytes,
                development || bytes.length > MAX_COMPRESSED_FILE
                        ? CompressionEffort.ONE_RESPONSE
                        : CompressionEffort.STATIC_FILE);
    }

    /** Whether the browser needs the body. */
    private static boolean begin(
            HttpServletRequest request, HttpServletResponse response, String type, String etag, String caching) {
        response.setHeader("ETag", etag);
        response.setHeader("Cache-Control", caching);
        String held = request.getHeader("If-None-Match");
        if (held != null && held.contains(etag)) {
            response.setStatus(HttpServletResponse.SC_NOT_MODIFIED);
            return false;
        }
        response.setContentType(type);
        response.setHeader("X-Content-Type-Options", "nosniff");
        return true;
    }
}
