package io.lintel.skin.script;

import io.lintel.kernel.problem.Problem;
import io.lintel.skin.descriptor.ApplicationResources;
import java.util.Locale;
import java.util.function.Consumer;

/** Builds an application's scripts as a page would, for the problems that this finds. */
public final class ScriptChecker {
    private ScriptChecker() {}

    public static void check(ScriptCatalog catalog, ApplicationResources owner, Consumer<Problem> problems) {
        var fileSets = new AmdFiles(catalog.accepted(), problems);
        var wrapper = new ModuleWrapper(catalog, fileSets::hasModule, problems);
        for (DeclaredScript script : catalog.declaredBy(owner)) {
            ScriptText.of(script, Locale.ROOT, problems);
            if (script.isPlain()) {
                script.declaration().dependencies().stream()
                        .filter(dependency -> !dependency.name().equals(ScriptCatalog.LOADER)
                                && catalog.find(dependency)
                                        .filter(DeclaredScript::isPlain)
                                        .isEmpty())
                        .forEach(dependency -> problems.accept(catalog.unresolved(script, dependency)));
            } else {
                wrapper.wrap(script, "");
            }
        }
    }
}
