package io.lintel.web.visit;

import io.lintel.api.web.PageVisit;
import io.lintel.skin.sheet.StyleText;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** A page view, with what extensions have added to it. */
public interface ContributedPage extends PageVisit {
    /** The request attribute that marks a preview. */
    String PREVIEW_ATTRIBUTE = "io.lintel.preview";

    /** HTML-safe. */
    Optional<String> title();

    /** The id of the one window to show, if a contributor has named one. */
    Optional<String> soleWindow();

    String head();

    List<StyleText> sheets();

    /** How often a title, a sheet or markup for the head has been given. */
    int additions();

    /** The earliest time that was given to {@link #expireAt}. */
    Instant expiry();
}
