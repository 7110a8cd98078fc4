package io.lintel.container.host;

import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpSession;
import org.jspecify.annotations.Nullable;

/** Finds one application's HTTP session: the same one that its servlets see. */
@FunctionalInterface
public interface SessionSource {
    /**
     * Called on the container's threads, but for one request never by two at once, and never after the page is done.
     *
     * @param portalRequest the request that was handed to the container
     * @return null only if there is no valid session and {@code create} is false
     */
    @Nullable
    HttpSession session(HttpServletRequest portalRequest, boolean create);
}
