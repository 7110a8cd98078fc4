package io.lintel.web.rest.call;

import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteType;
import java.util.function.Function;

/** Reads the keys that requests carry. */
public final class Keys {
    public static final String SITE_PATH = "sites/{type}/{site}";

    private Keys() {}

    public static SiteKey site(String type, String name) {
        SiteType parsed = SiteType.parse(type).orElseThrow(() -> Refusal.notFound(type));
        var key = new SiteKey(parsed, parsed == SiteType.GROUP ? group(name) : name);
        if (key.defect().isPresent()) {
            throw Refusal.notFound(key);
        }
        return key;
    }

    /** Servers refuse an encoded slash, so a group's are written as colons. */
    public static String group(String segment) {
        return "/" + segment.replaceFirst("^:", "").replace(':', '/');
    }

    /** No page's name holds {@code ::}, so that can stand for the {@code %} of an escape that servers refuse. */
    public static String page(String segment) {
        return segment.replace("::2F", "/").replace("::5C", "\\");
    }

    public static String segment(String groupOrSite) {
        return groupOrSite.replace('/', ':');
    }

    public static <K> K parse(String field, String text, Function<String, K> parser) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid(field, Text.of("bad-key", text));
        }
    }
}
