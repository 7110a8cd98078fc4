package io.lintel.web.plan;

import io.lintel.container.application.DeployedPortlet;
import io.lintel.container.descriptor.PreferenceValue;
import io.lintel.container.form.PortletForm;
import io.lintel.container.form.PreferenceField;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says which values of a portlet's preferences choose code or reach other resources, and so are for administrators. Old
 * portlets declare nothing of the kind, so it goes by the look of a value unless the descriptor says otherwise.
 */
public final class RestrictedPreferences {
    private static final String RESTRICTED = "io.lintel.restrictedPreferences";
    private static final String OPEN = "io.lintel.openPreferences";
    private static final String SCOPE = "io.lintel.scopePreferences";

    private static final Pattern WEB_ADDRESS = Pattern.compile("(?i)https?://[^/].*", Pattern.DOTALL);
    private static final Pattern CODE = Pattern.compile("""
            (?isx) .*\\.gtmpl
            | (app|par|system|war|resources|classpath|jar|file|java|jndi|jdbc|ldaps?|rmi):\\S.*
            | [^\\s<]*\\.(groovy|jsp[xf]?|xhtml|jsf|vm|ftl|xslt?|class|properties)([?;]\\S*)?
            | ([^\\s<]*[/\\\\])?(WEB-INF|META-INF|\\.\\.)[/\\\\].*""");
    private static final Pattern ADDRESS = Pattern.compile("(?is)([a-z][a-z0-9+.-]*:[/\\\\]|[/\\\\])\\S.*");

    private RestrictedPreferences() {}

    /**
     * @param portlet null if it is not deployed
     * @param onDashboard whether the value is for a dashboard's window. Anyone has one, so less is open there: neither
     *     read-only preferences, nor addresses and paths that the portlet might read on the server
     */
    public static boolean includes(
            @Nullable DeployedPortlet portlet, String name, List<@Nullable String> values, boolean onDashboard) {
        PortletForm form = portlet == null ? PortletForm.NONE : portlet.form();
        // A translation stands in for the preference itself, and a part for its group, so the same rules hold for them.
        String plain = PortletForm.untranslated(name);
        String owner = form.ownerOf(name).map(PreferenceField::name).orElse(plain);
        Map<String, PreferenceValue> defaults =
                portlet == null ? Map.of() : portlet.descriptor().preferences();
        PreferenceValue declared = defaults.getOrDefault(name, defaults.get(plain));
        if (lists(portlet, OPEN, name) || (declared != null && declared.values().equals(values))) {
            return false;
        }
        if (Stream.of(name, plain, owner).anyMatch(each -> lists(portlet, RESTRICTED, each))
                || (onDashboard && declared != null && declared.readOnly())) {
            return true;
        }
        PreferenceField field = form.fieldOf(name).orElse(null);
        if (field != null && !values.isEmpty() && values.stream().allMatch(field::offers)) {
            return false;
        }
        if ((declared != null && any(declared.values(), RestrictedPreferences::isCode))
                || (field != null && field.type() == PreferenceField.Type.TEMPLATE && field.source() == null)) {
            return true;
        }
        // Lintel's own portlets hand addresses only to the browser, and take a template's path under no other name.
        // Those that a bundled extension provides are someone else's.
        if (portlet != null
                && portlet.application().extension().isBundled()
                && !portlet.application().extension().isProvided()) {
            return name.equals("template") && any(values, RestrictedPreferences::isCode);
        }
        return any(
                values,
                value -> isCode(value) || (onDashboard && ADDRESS.matcher(value).matches()));
    }

    /** Whether the portlet says that this preference limits what a window discloses. */
    static boolean setsScope(@Nullable DeployedPortlet portlet, String name) {
        return lists(portlet, SCOPE, PortletForm.untranslated(name));
    }

    private static boolean isCode(String value) {
        return !WEB_ADDRESS.matcher(value).matches() && CODE.matcher(value).matches();
    }

    private static boolean any(List<@Nullable String> values, Predicate<String> test) {
        return values.stream().anyMatch(value -> value != null && test.test(value.strip()));
    }

    private static boolean lists(@Nullable DeployedPortlet portlet, String parameter, String name) {
        String names =
                portlet == null ? null : portlet.descriptor().initParameters().get(parameter);
        return names != null
                && Arrays.stream(names.split(",", -1))
                        .map(String::strip)
                        .anyMatch(each -> each.equals(name) || each.equals("*"));
    }
}
