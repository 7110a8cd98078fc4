package io.lintel.wsrp.producer;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lintel.api.portlet.LocalPortlet;
import io.lintel.api.portlet.PortletInvocation;
import io.lintel.api.web.Call;
import io.lintel.wsrp.message.Contexts;
import io.lintel.wsrp.message.WsrpException;
import io.lintel.wsrp.message.WsrpFault;
import io.lintel.wsrp.protocol.QueryText;
import io.lintel.wsrp.protocol.SigningKey;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The portlets that the operator has named, and their clones. A clone's preferences travel with its handle, signed, so
 * the producer stores nothing for it. Thread-safe.
 */
final class OfferedPortlets {
    private static final Logger LOG = Logger.getLogger(OfferedPortlets.class.getName());
    private static final String CLONE = "~";
    private static final Pattern CLONE_SUFFIX = Pattern.compile(CLONE + "[0-9a-f]{32}$");
    private static final String SHARED = "w.";
    private static final String OWN = "u.";

    /** Comes before each preference's values, since a query could not say that one is set but has none. */
    private static final String PRESENT = "";

    private static final int MAX_STATE_CHARACTERS = 500_000;

    private final Map<String, Pattern> named = new LinkedHashMap<>();
    private final Set<String> reported = ConcurrentHashMap.newKeySet();
    private final SigningKey key;

    /** An offered portlet, or a clone of one. */
    record Instance(LocalPortlet portlet, String handle, PortletInvocation.Preferences preferences) {
        boolean isClone() {
            return OfferedPortlets.isClone(handle);
        }
    }

    /** @param setting such as {@code orders/*, hr/Leave} */
    OfferedPortlets(String setting, SigningKey key) {
        this.key = key;
        Stream.of(setting.split(",", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .forEach(name ->
                        named.put(name, Pattern.compile(Pattern.quote(name).replace("*", "\\E.*\\Q"))));
    }

    boolean isOn() {
        return !named.isEmpty();
    }

    List<LocalPortlet> all(Call call) {
        List<LocalPortlet> all = call.portlets().stream().filter(this::isNamed).toList();
        named.forEach((name, pattern) -> {
            if (all.stream().map(LocalPortlet::id).noneMatch(pattern.asMatchPredicate()) && reported.add(name)) {
                LOG.warning("wsrp.producer.portlets names " + name + ", but no such portlet is deployed."
                        + " A name has the form application/Portlet or application/*");
            }
        });
        return all;
    }

    private boolean isNamed(LocalPortlet portlet) {
        return named.values().stream()
                .anyMatch(name -> name.matcher(portlet.id()).matches());
    }

    /** As in GateIn, {@code /orders.List}, so that the windows of its consumers go on working. */
    static String handleOf(LocalPortlet portlet) {
        String id = portlet.id();
        int slash = id.indexOf('/');
        return "/" + id.substring(0, slash) + "." + id.substring(slash + 1);
    }

    static boolean isClone(String handle) {
        return CLONE_SUFFIX.matcher(handle).find();
    }

    Instance find(Call call, Contexts.PortletContext context) throws WsrpException {
        String handle = context.portletHandle;
        String offered = CLONE_SUFFIX.matcher(handle).replaceFirst("");
        LocalPortlet portlet = call.portlets().stream()
                .filter(each -> handleOf(each).equals(offered) && isNamed(each))
                .findFirst()
                .orElseThrow(() -> WsrpFault.INVALID_HANDLE.because("this producer offers no such portlet"));
        if (!isClone(handle)) {
            return new Instance(portlet, handle, PortletInvocation.Preferences.NONE);
        }
        if (context.portletState == null) {
            throw WsrpFault.MISSING_PARAMETERS.because("a clone's handle needs the portletState that came with it");
        }
        Map<String, String[]> state = QueryText.read(key.open(handle, new String(context.portletState, UTF_8))
                .orElseThrow(() -> WsrpFault.INVALID_HANDLE.because(
                        "this producer did not give that portletState to this clone")));
        return new Instance(
                portlet, handle, new PortletInvocation.Preferences(layer(state, SHARED), layer(state, OWN)));
    }

    private static Map<String, List<@Nullable String>> layer(Map<String, String[]> state, String prefix) {
        Map<String, List<@Nullable String>> layer = new LinkedHashMap<>();
        state.forEach((name, values) -> {
            if (name.startsWith(prefix)) {
                layer.put(name.substring(prefix.length()), Arrays.asList(values).subList(1, values.length));
            }
        });
        return layer;
    }

    /** The same portlet as another viewer of its window has it. */
    Contexts.PortletContext withoutOwnPreferences(Call call, Contexts.PortletContext context) throws WsrpException {
        Instance instance = find(call, context);
        Map<String, List<@Nullable String>> shared = instance.preferences().shared();
        return instance.isClone()
                ? save(instance.handle(), new PortletInvocation.Preferences(shared, Map.of()))
                : context;
    }

    /** A new clone. */
    Contexts.PortletContext copy(LocalPortlet portlet, PortletInvocation.Preferences preferences) throws WsrpException {
        return save(handleOf(portlet) + CLONE + SigningKey.random(), preferences);
    }

    Contexts.PortletContext save(String clone, PortletInvocation.Preferences preferences) throws WsrpException {
        Map<String, String[]> state = new LinkedHashMap<>();
        preferences.shared().forEach((name, values) -> state.put(SHARED + name, marked(values)));
        preferences.own().forEach((name, values) -> state.put(OWN + name, marked(values)));
        String text = QueryText.write(state);
        if (text.length() > MAX_STATE_CHARACTERS) {
            throw WsrpFault.OPERATION_FAILED.because(
                    "a clone's preferences may take at most " + MAX_STATE_CHARACTERS + " characters");
        }
        return Contexts.PortletContext.of(clone, key.seal(clone, text).getBytes(UTF_8));
    }

    private static String[] marked(List<@Nullable String> values) {
        return Stream.concat(Stream.of(PRESENT), values.stream()).toArray(String[]::new);
    }
}
