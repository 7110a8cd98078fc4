package io.lintel.skin.script;

import io.lintel.kernel.problem.Problem;
import io.lintel.skin.descriptor.ScriptDeclaration.Dependency;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.owasp.encoder.Encode;

/** Works out the script elements of one page. Use it once. */
public final class PageScripts {
    /** Among the required ids, it asks for RequireJS alone: the page's own markup will call it. */
    public static final String LOADER_ON_DEMAND = "?loader";

    /** Among the required ids, it says that the markup brings an AMD loader, which would not start beside another. */
    public static final String OWN_LOADER = "?own-loader";

    private static final String GATEIN_OBJECTS = DeclaredScript.SHARED + "gatein-objects";

    private final ScriptCatalog catalog;
    private final ScriptFiles files;
    private final Locale locale;
    private final Consumer<Problem> problems;
    private final Set<String> visited = new HashSet<>();
    private final Set<String> urls = new LinkedHashSet<>();
    private final Set<String> modules = new LinkedHashSet<>();
    /** Whether the page has a script other than Lintel's own, which need little of {@code eXo.env}. */
    private boolean readsEnvironment;

    private boolean gateIn;

    public PageScripts(ScriptCatalog catalog, ScriptFiles files, Locale locale, Consumer<Problem> problems) {
        this.catalog = catalog;
        this.files = files;
        this.locale = locale;
        this.problems = problems;
    }

    /** Gives the page what every page of GateIn had: RequireJS, and jQuery's old reading of attributes. */
    public PageScripts forGateIn(boolean wanted) {
        gateIn = wanted;
        return this;
    }

    /**
     * Nothing at all when the page needs no script.
     *
     * @param portlets as {@code application/portlet}
     * @param required ids such as {@code SHARED/jquery}
     */
    public String html(String site, String skin, boolean signedIn, List<String> portlets, List<String> required) {
        for (String id : List.of(ScriptCatalog.MERGED, ScriptCatalog.mergedOf(site))) {
            if (!catalog.file(id).isEmpty()) {
                // Scripts in GateIn's first form declare no dependencies, and count on its global objects.
                catalog.find(GATEIN_OBJECTS).ifPresent(this::add);
                urls.add(files.url(id, locale));
                readsEnvironment = true;
            }
        }
        catalog.find("PORTAL/" + site).ifPresent(this::add);
        portlets.forEach(portlet -> catalog.find("PORTLET/" + portlet).ifPresent(this::add));
        required.forEach(this::require);
        // RequireJS comes last, unless a script depends on it: a library that finds it registers as a module and sets
        // no global for the scripts that follow.
        boolean loaderOnDemand = false;
        if (!modules.isEmpty()) {
            urls.add(files.url(ScriptFiles.LOADER, locale));
        } else if ((gateIn || required.contains(LOADER_ON_DEMAND)) && !required.contains(OWN_LOADER)) {
            loaderOnDemand = urls.add(files.url(ScriptFiles.LOADER, locale));
            readsEnvironment = true;
        }
        if (urls.isEmpty()) {
            return "";
        }
        var html = new StringBuilder("<script>" + ScriptBootstrap.namespace(site, skin, locale)
                + (readsEnvironment ? ScriptBootstrap.requestEnvironment(signedIn) : "")
                + (gateIn ? ScriptBootstrap.GATEIN_PAGE : "") + "</script>\n");
        urls.forEach(url -> html.append("<script src=\"")
                .append(Encode.forHtmlAttribute(url))
                .append("\"></script>\n"));
        if (loaderOnDemand) {
            html.append("<script>" + ScriptBootstrap.HIDE_AMD + "</script>\n");
        }
        if (!modules.isEmpty()) {
            // One call each, so that a broken module does not hold back the others.
            html.append("<script>addEventListener(\"DOMContentLoaded\",()=>")
                    .append(ScriptLiterals.of(modules))
                    .append(".forEach(id=>requirejs([id])))</script>\n");
        }
        return html.toString();
    }

    private void require(String id) {
        String name = id.startsWith(DeclaredScript.SHARED) ? id.substring(DeclaredScript.SHARED.length()) : id;
        Optional<DeclaredScript> script = catalog.find(id).or(() -> catalog.find(DeclaredScript.SHARED + name));
        if (script.isPresent()) {
            add(script.get());
        } else if (files.isFileSetModule(name)) {
            modules.add(DeclaredScript.SHARED + name);
        }
    }

    private void add(DeclaredScript script) {
        readsEnvironment |= !script.isPlain()
                || script.id().equals(GATEIN_OBJECTS)
                || !script.owner().extension().isBundled();
        if (!script.isPlain()) {
            modules.add(script.id());
        } else if (visited.add(script.id())) {
            script.declaration().dependencies().forEach(dependency -> add(script, dependency));
            String remote = script.declaration().url();
            if (remote != null || !script.declaration().sources().isEmpty()) {
                urls.add(remote != null ? remote : files.url(script.fileId(), locale));
            }
        }
    }

    private void add(DeclaredScript script, Dependency dependency) {
        Optional<DeclaredScript> target = catalog.find(dependency).filter(DeclaredScript::isPlain);
        if (target.isPresent()) {
            add(target.get());
        } else if (dependency.name().equals(ScriptCatalog.LOADER)) {
            urls.add(files.url(ScriptFiles.LOADER, locale));
        } else {
            problems.accept(catalog.unresolved(script, dependency));
        }
    }
}
