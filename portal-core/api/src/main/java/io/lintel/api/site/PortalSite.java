package io.lintel.api.site;

import io.lintel.api.identity.User;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One revision of a portal site, or of a group's site, whose name is the group's path. */
public interface PortalSite {
    String name();

    String label(Locale language);

    Locale language();

    /**
     * Whether the site is shown in this language, which is one of the portal's.
     *
     * @since 0.2
     */
    default boolean offers(Locale language) {
        return true;
    }

    /** An entry of the site's {@code properties}. */
    Optional<String> property(String key);

    /** The expressions of which a viewer needs one. */
    List<String> access();

    /** The expression that its editors hold. */
    String edit();

    boolean isVisibleTo(@Nullable User user);

    /** Every node that has a page, in the navigation's order. The same instance until a site or page changes. */
    List<SitePage> pages();

    /**
     * A page that holds a value, or the site's own layout.
     *
     * @param url null for the site's layout, and for a page that no menu leads to
     * @param visible whether the user may see the value there
     * @since 0.2
     */
    record Mention(boolean inPage, String title, @Nullable String url, boolean visible) {}

    /**
     * Where a window's preference or a container's attribute has such a value. Unlike {@link #pages}, it also looks at the
     * site's layout, and at pages that are unpublished or in no menu. It does not look at drafts.
     *
     * @since 0.2
     */
    default List<Mention> mentions(Predicate<String> value, User user, Locale language) {
        return List.of();
    }
}
