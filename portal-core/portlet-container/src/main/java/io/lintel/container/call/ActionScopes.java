package io.lintel.container.call;

import static java.util.Objects.requireNonNull;

import io.lintel.container.descriptor.RuntimeOptions;
import io.lintel.container.parameter.ParameterMaps;
import java.io.Serializable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import javax.portlet.EventRequest;
import javax.portlet.PortletRequest;
import javax.portlet.RenderRequest;
import javax.servlet.http.HttpSession;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/**
 * The option {@code actionScopedRequestAttributes} (PLT.10.4.4): the attributes of an action and its events stay
 * available, in the session, to the requests whose render parameters name their scope.
 */
public final class ActionScopes {
    private static final int DEFAULT_KEPT = 10;

    private ActionScopes() {}

    /** The latest scopes of one window, oldest first. */
    private record Kept(Map<String, Scope> scopes) implements Serializable {}

    private static final class Scope implements Serializable {
        private static final long serialVersionUID = 1L;

        final Map<String, Object> attributes;
        volatile boolean rendered;

        Scope(Map<String, Object> attributes) {
            this.attributes = attributes;
        }
    }

    static boolean areOn(WindowCall call) {
        return call.hasOption(RuntimeOptions.ACTION_SCOPED_ATTRIBUTES, "true");
    }

    /** Gives a request the attributes of its scope. An event joins a scope only until that has been rendered. */
    public static void resume(BaseRequest request) {
        Scope scope = areOn(request.call) ? find(request.call) : null;
        if (scope != null && !(request instanceof EventRequest && scope.rendered)) {
            scope.rendered |= request instanceof RenderRequest;
            request.ownAttributes().putAll(scope.attributes);
        }
    }

    private static @Nullable Scope find(WindowCall call) {
        String id = ParameterMaps.first(call.navigation().parameters().get(PortletRequest.ACTION_SCOPE_ID));
        HttpSession session = id == null ? null : call.httpSession(false);
        return session != null && session.getAttribute(attribute(call)) instanceof Kept kept
                ? kept.scopes().get(id)
                : null;
    }

    /** Keeps what an action or event leaves behind, under a new id among the response's render parameters. */
    public static void keep(BaseRequest request, StateResponse response) {
        WindowCall call = request.call;
        if (!areOn(call)) {
            return;
        }
        Map<String, Object> attributes = new HashMap<>(request.ownAttributes());
        attributes.keySet().removeIf(name -> name.startsWith("javax.portlet.") || name.startsWith("javax.servlet."));
        HttpSession session = requireNonNull(call.httpSession(true));
        Map<String, Scope> scopes = session.getAttribute(attribute(call)) instanceof Kept kept
                ? new LinkedHashMap<>(kept.scopes())
                : new LinkedHashMap<>();
        String id = Integer.toString(ThreadLocalRandom.current().nextInt(Integer.MAX_VALUE), Character.MAX_RADIX);
        scopes.put(id, new Scope(attributes));
        while (scopes.size() > limit(call)) {
            scopes.remove(scopes.keySet().iterator().next());
        }
        session.setAttribute(attribute(call), new Kept(scopes));
        response.parameters().setValue(PortletRequest.ACTION_SCOPE_ID, id);
    }

    /** The option's values may go on with {@code numberOfCachedScopes} and a number. */
    private static int limit(WindowCall call) {
        List<String> values =
                requireNonNull(call.portlet().descriptor().options().get(RuntimeOptions.ACTION_SCOPED_ATTRIBUTES));
        return Math.max(1, NumberUtils.toInt(values.get(values.size() - 1), DEFAULT_KEPT));
    }

    private static String attribute(WindowCall call) {
        return "io.lintel.actionScopes." + call.window().key();
    }
}
