package io.lintel.container.page;

import io.lintel.container.descriptor.PortletDependency;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What became of a {@link PageRequest}. */
public sealed interface PageOutcome {

    /** A redirect or a resource has been sent. */
    record Responded() implements PageOutcome {}

    /**
     * Nothing has been sent, and the host shows an error page.
     *
     * @param reason plain English text that is safe to show to the viewer once escaped
     * @param reference finds the cause in the log, if a portlet failed
     * @param cause what the log has there. It is for developers, and may hold secrets
     */
    record Refused(
            int status,
            String reason,
            @Nullable String reference,
            @Nullable Throwable cause) implements PageOutcome {
        public Refused(int status, String reason, @Nullable String reference) {
            this(status, reason, reference, null);
        }
    }

    /** A visitor requested something that needs a sign-in. They should come back to {@code returnUrl} afterwards. */
    record NeedsSignIn(String returnUrl) implements PageOutcome {}

    /**
     * The host composes the page. The portlets' headers and cookies are already on the response.
     *
     * @param windows by id, in the request's order; those hidden by a maximized window are left out
     * @param maximized the id of the window to show in place of the page's body
     * @param head markup for the document's head
     * @param dependencies the scripts and style sheets that 3.0 portlets asked for by name without supplying markup
     * @param afterAction whether the request ran an action first, so that its URL does not tell what the page shows
     *
     */
    record Rendered(
            Map<String, RenderedWindow> windows,
            @Nullable String maximized,
            String head,
            Set<PortletDependency> dependencies,
            PageAddress address,
            boolean afterAction)
            implements PageOutcome {}
}
