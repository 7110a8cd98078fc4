package io.lintel.content.view;

import io.lintel.api.web.PageVisit;
import io.lintel.content.library.Library;
import io.lintel.content.library.View;
import io.lintel.content.page.Addresses;
import io.lintel.content.type.DocumentTypes;

/**
 * What is needed to draw documents for one request.
 *
 * @param preview whether an editor has asked to see drafts
 */
public record Scene(Library library, DocumentTypes types, View view, PageVisit visit, boolean preview) {
    public Addresses addresses() {
        return Addresses.of(view, visit);
    }

    public String text(String key) {
        return visit.text(key).orElse(key);
    }
}
