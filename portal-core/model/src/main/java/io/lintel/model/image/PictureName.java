package io.lintel.model.image;

import io.lintel.model.layout.Layout;
import io.lintel.model.permission.PermissionList;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Names a picture that belongs to a page. It holds the picture's size, so that a page view reads nothing, and its
 * blob's name, so that the blob stays as long as any revision, draft or template has it.
 *
 * @param width 0, like the height, if the picture could not be measured
 */
public record PictureName(String blob, int width, int height, PictureFormat format) {
    public static final int MAX_BYTES = 20 * 1024 * 1024;

    private static final String SCHEME = "picture:";
    private static final Pattern FILE_NAME =
            Pattern.compile("([0-9a-f]{64})-(0|[1-9]\\d{0,5})x(0|[1-9]\\d{0,5})\\.(png|jpeg|gif|webp|svg)");

    /** Reads what {@link #value} writes. */
    public static Optional<PictureName> ofValue(String value) {
        return value.startsWith(SCHEME) ? ofFileName(value.substring(SCHEME.length())) : Optional.empty();
    }

    public static Optional<PictureName> ofFileName(String name) {
        Matcher parts = FILE_NAME.matcher(name);
        return parts.matches()
                ? Optional.of(new PictureName(
                        parts.group(1),
                        Integer.parseInt(parts.group(2)),
                        Integer.parseInt(parts.group(3)),
                        PictureFormat.valueOf(parts.group(4).toUpperCase(Locale.ROOT))))
                : Optional.empty();
    }

    /** The pictures of the windows and containers that are admitted, and inside containers that are. */
    public static Stream<PictureName> allIn(Layout layout, Predicate<PermissionList> admits) {
        return layout.values(admits).flatMap(value -> ofValue(value).stream());
    }

    public String fileName() {
        return blob + "-" + width + "x" + height + "." + format.extension();
    }

    /** As a preference or a container's attribute holds it. */
    public String value() {
        return SCHEME + fileName();
    }

    public boolean hasSmallerCopies() {
        return width > 0 && format != PictureFormat.SVG && format != PictureFormat.GIF;
    }
}
