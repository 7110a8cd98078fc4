package io.lintel.container.page;

/** The address that shows the page as it is now. It never repeats an action. Not escaped for HTML. */
public interface PageAddress {
    /** The path, the portal's parameters and the state of the windows. */
    String url();

    /** The state of the windows alone, as a query string with no {@code ?}; empty if they have none. */
    String windowQuery();
}
