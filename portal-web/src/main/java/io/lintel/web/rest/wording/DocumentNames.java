package io.lintel.web.rest.wording;

import io.lintel.model.page.PageKey;
import io.lintel.model.site.SiteKey;
import io.lintel.model.store.DocumentId;
import io.lintel.web.rest.call.Text;

/** Puts a document's key into words. Names are used rather than titles, which change and cannot be searched for. */
public final class DocumentNames {
    private DocumentNames() {}

    public static Text of(DocumentId document) {
        String key = document.key();
        return switch (document.kind()) {
            case "site" -> site(SiteKey.parse(key));
            case "navigation" -> Text.of("kind.navigation", site(SiteKey.parse(key)));
            case "page" -> page(PageKey.parse(key));
            case "category" -> Text.of("kind.category", key);
            case "settings" -> Text.of("kind.settings");
            // An extension's kind starts with its subject, and its key may end with a # that only makes it unique.
            default ->
                Text.of(
                        "kind.other",
                        key.replaceFirst("#\\w+$", ""),
                        document.kind().replaceFirst("\\..*", ""));
        };
    }

    private static Text page(PageKey page) {
        return Text.of("kind.page", page.name(), site(page.site()));
    }

    private static Text site(SiteKey site) {
        return switch (site.type()) {
            case PORTAL -> Text.of("kind.site", site.name());
            case GROUP -> Text.of("kind.group-site", site.name());
            case USER -> Text.of("kind.dashboard", site.name());
        };
    }
}
