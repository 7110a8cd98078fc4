package io.lintel.api.web;

import io.lintel.api.site.PortalSite;
import io.lintel.api.site.SitePage;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.portlet.PortletRequest;
import org.jspecify.annotations.Nullable;

/** One view of a page, which its portlets and every {@link PageContributor} share. Lintel implements it. Thread-safe. */
public interface PageVisit extends Caller {
    /** The request attribute that holds it. */
    String ATTRIBUTE = "io.lintel.visit";

    static PageVisit of(PortletRequest request) {
        if (request.getAttribute(ATTRIBUTE) instanceof PageVisit visit) {
            return visit;
        }
        throw new IllegalStateException("this request did not come through a Lintel page");
    }

    /** The page's site, or on a group's or user's pages the default one. */
    PortalSite site();

    /**
     * On a group's pages that group's site, else {@link #site}.
     *
     * @since 0.2
     */
    default PortalSite ownSite() {
        return site();
    }

    boolean isPortalPage();

    SitePage page();

    /** The language that the URL names, which links should keep. */
    @Nullable
    Locale languageInUrl();

    /** The names in the URL after the node's, decoded. Usually there are none. */
    List<String> subpath();

    /** Says that the page has something to show at the subpath. Unless a contributor does, the answer is a 404. */
    void acceptSubpath();

    /**
     * Shows one of the page's windows, without its frame, in place of all that the page holds. The site's layout stays.
     * It is for a {@link PageContributor}, and has no effect once portlets are running.
     *
     * @param window one of {@link #page()}
     * @since 0.2
     */
    default void showOnly(SitePage.Window window) {}

    /** Replaces the document's title. */
    void setTitle(String text);

    void addToHead(String html);

    /**
     * Says that the page will look different from this time on, although nothing is stored then. No cached markup of this
     * view is shown later.
     *
     * @since 0.2
     */
    default void expireAt(Instant time) {}

    /**
     * Links a sheet after the skin's. It is processed like the skin's sheets: imports, orientation, minifying and
     * caching.
     *
     * @param name a second sheet of the same name is ignored
     * @param priority sheets are linked by ascending priority, then by name
     */
    void addStyleSheet(String name, String css, long priority);

    /**
     * Whether an editor is looking at a draft or an earlier version, and not at the published page.
     *
     * @since 0.2
     */
    default boolean isPreview() {
        return false;
    }

    /**
     * The address that a preference of the type {@code link} leads to. Empty if it is blank or has an unsafe scheme,
     * and outside a preview if it leads to a page that is not published yet.
     *
     * @since 0.2
     */
    default Optional<String> link(String value) {
        throw new UnsupportedOperationException("this implementation was written for Lintel 0.1");
    }

    /**
     * A preference of the type {@code html}, with only its formatting and safe links left. Print it as it is.
     *
     * @since 0.2
     */
    default String html(String value) {
        throw new UnsupportedOperationException("this implementation was written for Lintel 0.1");
    }

    /**
     * What a preference of the type {@code picture} shows. Empty if it is blank or has an unsafe scheme.
     *
     * @since 0.2
     */
    default Optional<Picture> picture(String value) {
        throw new UnsupportedOperationException("this implementation was written for Lintel 0.1");
    }
}
