package io.lintel.container.page;

import io.lintel.container.host.PortletUser;
import io.lintel.container.window.PreferenceStore;
import io.lintel.container.window.WindowDefinition;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/**
 * One request for a page.
 *
 * <p>The container reads the raw query string and, for a form, the body. The host must not call {@code getParameter}
 * before, since that consumes the body.
 *
 * @param path the page's URL path, already percent-encoded
 * @param portalParameters query parameters that the portal owns: kept in every URL, and hidden from portlets
 * @param windows those that the user may see; no URL reaches any other
 * @param attributes makes the attributes that every portlet request starts with; called at most once. A portlet that
 *     has timed out may still use them, so they must not hold the servlet request or response
 * @param threadContext wraps the work that is handed to another thread, to carry over thread-local state
 * @param inLanguage gives the path and the portal's parameters of this page in the language with a code; empty if there
 *     is no such address
 * @param unchanged the host's cache of markup
 *
 */
public record PageRequest(
        HttpServletRequest request,
        HttpServletResponse response,
        String path,
        Map<String, String> portalParameters,
        Locale locale,
        PortletUser user,
        List<WindowDefinition> windows,
        PreferenceStore preferences,
        Function<PageAddress, Map<String, Object>> attributes,
        UnaryOperator<Runnable> threadContext,
        Function<String, Optional<String>> inLanguage,
        UnchangedMarkup unchanged) {

    /** For a page that has one address, whatever the language, and no cache. */
    public PageRequest(
            HttpServletRequest request,
            HttpServletResponse response,
            String path,
            Map<String, String> portalParameters,
            Locale locale,
            PortletUser user,
            List<WindowDefinition> windows,
            PreferenceStore preferences,
            Function<PageAddress, Map<String, Object>> attributes,
            UnaryOperator<Runnable> threadContext) {
        this(
                request,
                response,
                path,
                portalParameters,
                locale,
                user,
                windows,
                preferences,
                attributes,
                threadContext,
                code -> Optional.empty(),
                UnchangedMarkup.NONE);
    }
}
