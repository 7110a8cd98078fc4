package io.lintel.api.site;

import java.util.List;

/**
 * A component of this type hears when a site is made in the console or through the REST API, and can give it content.
 * Sites are named by their keys, such as {@code portal::shop} and {@code group::/acme/sales}.
 *
 * <p>It is called inside the transaction that stores the site, which {@code Storage.change} joins. If it throws, nothing
 * is stored, and the caller is given a {@link io.lintel.api.web.Refusal} as it is. {@link Sites} does not have the new
 * site yet.
 *
 * @since 0.2
 */
public interface SiteListener {
    /** What the key of a saved template starts with; its name follows. */
    String TEMPLATE_PREFIX = "template::";

    /** A site is being made from a template that is a file, such as {@code basic}. */
    default void created(String site, String template, String author) {}

    /**
     * A site is being copied, saved as a template, or made from a saved template. Either key may be a template's.
     *
     * @param readers permission expressions, beyond whose holders nothing that is copied should be open: the copy's access
     *     if it was given another than the original's, else {@code Everyone}
     */
    default void copied(String original, String copy, List<String> readers, String author) {}

    /**
     * What a value of a window's preference becomes in a copy, so that the window shows what the copy was given.
     *
     * @param original the site that the value was written for; never a template
     */
    default String relocate(String preferenceValue, String original, String copy) {
        return preferenceValue;
    }

    default void templateDeleted(String template, String author) {}
}
