package io.lintel.container.host;

import javax.servlet.http.HttpSession;
import org.jspecify.annotations.Nullable;

/** Finds one application's HTTP session: the same one that its servlets see. Thread-safe. */
@FunctionalInterface
public interface SessionSource {
    /**
     * Runs the application's session listeners, so the container holds no lock meanwhile.
     *
     * @param id that of the portal's own session; if there is none and {@code create} is false, what the client sent
     * @return null only if there is no valid session and {@code create} is false
     */
    @Nullable
    HttpSession session(String id, boolean create);
}
