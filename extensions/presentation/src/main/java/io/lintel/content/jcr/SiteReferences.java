package io.lintel.content.jcr;

import io.lintel.content.item.ContentPaths;
import io.lintel.content.item.FileUrls;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Points the paths and addresses that belong to one site at its copy. */
final class SiteReferences {
    /** What may stand before a content path: nothing, a separator, a workspace, or the address of a file. */
    private static final String BEFORE =
            "((?:^|[;:\\n]|" + FileUrls.PREFIX + "|(?:^|/jcr)/?repository/[\\w-]+)/sites(?:(?: |%20)content/live)?/)";

    private static final String END = "(?![^/;\"'?#)<\\r\\n])";

    private final Pattern path;
    private final Pattern page;
    private final String original;
    private final String copy;

    /** Both are portal sites' names, or both groups' paths. */
    SiteReferences(String original, String copy) {
        this.original = ContentPaths.name(ContentPaths.ofSite(original));
        this.copy = ContentPaths.name(ContentPaths.ofSite(copy));
        String encoded = Pattern.quote(ContentPaths.encode(this.original));
        String name = "(?:" + Pattern.quote(this.original) + "|" + encoded + ")";
        String beforeSite = ContentPaths.isGroup(original) ? "g/" : "(?:[a-z]{2}(?:-[A-Z]{2})?/)??";
        this.path = Pattern.compile(BEFORE + name + END);
        this.page = Pattern.compile("((?:^|href=\")/portal/" + beforeSite + ")" + name + END);
    }

    String inPreference(String value) {
        return path.matcher(value).replaceAll(found -> {
            boolean inAddress =
                    found.group(1).startsWith(FileUrls.PREFIX) || found.group(1).startsWith("/jcr");
            return "$1" + Matcher.quoteReplacement(inAddress ? ContentPaths.encode(copy) : copy);
        });
    }

    /** A document's field may also link to the site's pages. */
    String inField(String value) {
        return page.matcher(inPreference(value)).replaceAll("$1" + Matcher.quoteReplacement(ContentPaths.encode(copy)));
    }

    String inPath(String itemPath) {
        return ContentPaths.rebase(itemPath, ContentPaths.ofSite(original), ContentPaths.ofSite(copy));
    }

    boolean isOriginals(String itemPath) {
        return ContentPaths.isWithin(itemPath, ContentPaths.ofSite(original));
    }
}
