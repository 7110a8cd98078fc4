package io.lintel.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLEncoder;
import java.util.regex.Pattern;

/** Reads addresses as browsers do, which {@link URI} alone does not. */
final class Addresses {
    private static final Pattern ILLEGAL = Pattern.compile("[^\\w\\-.~:/?@!$&'()*+,;=%]|%(?!\\p{XDigit}{2})");

    private Addresses() {}

    /** The result has no fragment. */
    static URI resolve(URI base, String written) {
        String reference = ILLEGAL.matcher(written.strip().replaceFirst("(?s)#.*", ""))
                .replaceAll(found -> URLEncoder.encode(found.group(), UTF_8).replace("+", "%20"));
        if (reference.isEmpty()) {
            return base;
        }
        return base.resolve(reference.startsWith("?") ? base.getRawPath() + reference : reference);
    }
}
