package io.lintel.web.document;

import io.lintel.container.page.PageOutcome;
import io.lintel.skin.script.PageScripts;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the script modules that a page's windows count on without a {@code gatein-resources.xml}. */
public final class WindowModules {
    private static final Pattern LOADER_FILE = Pattern.compile("/(?:require|dojo)[\\w.-]{0,20}\\.js\\b");

    private WindowModules() {}

    public static List<String> of(PageOutcome.Rendered rendered) {
        List<String> modules = new ArrayList<>();
        rendered.dependencies().forEach(needed -> modules.add("SHARED/" + needed.name()));
        rendered.windows().values().forEach(window -> noteLoader(window.markup(), modules));
        noteLoader(rendered.head(), modules);
        return modules;
    }

    /** On any page of GateIn a JSP could write {@code require(["SHARED/jquery"], …)}. */
    private static void noteLoader(String html, List<String> modules) {
        if (!mentionsRequire(html)) {
            return;
        }
        if (LOADER_FILE.matcher(html).find()) {
            modules.add(PageScripts.OWN_LOADER);
        } else if (html.contains("SHARED/")) {
            modules.add(PageScripts.LOADER_ON_DEMAND);
        }
    }

    /** Java finds one rare letter several times faster than a word. */
    private static boolean mentionsRequire(String html) {
        for (int at = html.indexOf('q'); at >= 0; at = html.indexOf('q', at + 1)) {
            if (html.startsWith("require", at - 2)) {
                return true;
            }
        }
        return false;
    }
}
