package io.lintel.api.web;

/** A component of this type is called on every page view and may add to it. */
public interface PageContributor {
    /**
     * Called from many threads, once the user is known to have access and before the portlets run. It must be quick.
     */
    void contribute(PageVisit visit);

    /**
     * Whether what it adds follows only from the URL, the user, the language and what Lintel stores. If all contributors
     * say so, a visitor's page may come from the cache without a call to them.
     *
     * @see PageVisit#expireAt
     * @since 0.2
     */
    default boolean isCacheable() {
        return false;
    }
}
