package io.lintel.api.portlet;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.portlet.PortletConfig;
import javax.portlet.PortletException;
import javax.portlet.PortletMode;
import javax.portlet.WindowState;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * A deployed portlet, to be run outside a page on behalf of another server. It has the time limits that it has on a
 * page. It is valid during the request that it came with, and the cookies that it sets go out with that request's
 * answer. Lintel implements it and may add methods to it.
 *
 * @since 0.2
 */
public interface LocalPortlet {

    /** {@code application/portlet}. */
    String id();

    /** Has its texts, languages, events and context. */
    PortletConfig config();

    Set<PortletMode> modes();

    Set<WindowState> windowStates();

    /** For each public render parameter's identifier, its name and then its aliases. */
    Map<String, List<QName>> publicParameters();

    /** For each event that its application defines, the aliases. */
    Map<QName, List<QName>> eventAliases();

    /** The descriptor's, without the read-only ones. */
    Map<String, List<@Nullable String>> preferences();

    /**
     * Whether someone who is no administrator may give a preference these values without the portlet being asked.
     *
     * @param editor whether they edit a page, and so may name addresses and paths too
     */
    boolean mayChoose(String preference, List<@Nullable String> values, boolean editor);

    /** @throws PortletException if the portlet fails or takes too long; the message names the log's entry */
    PortletResult invoke(PortletInvocation call, PortletInvocation.Phase phase) throws PortletException, IOException;

    /** Ends the session that its application has under a {@link PortletInvocation#session()}, if there is one. */
    void endSession(String session);
}
