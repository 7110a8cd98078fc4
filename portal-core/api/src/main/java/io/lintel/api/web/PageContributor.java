package io.lintel.api.web;

/** A component of this type has a say in every page view. */
public interface PageContributor {
    /** Called from many threads, once the user is known to be admitted and before the portlets run. It must be quick. */
    void contribute(PageVisit visit);
}
