package io.lintel.skin.script;

import io.lintel.kernel.problem.NearestName;
import io.lintel.kernel.problem.Problem;
import io.lintel.skin.descriptor.ApplicationResources;
import io.lintel.skin.descriptor.ResourcesDescriptor.LegacyScript;
import io.lintel.skin.descriptor.ScriptDeclaration;
import io.lintel.skin.descriptor.ScriptDeclaration.Dependency;
import io.lintel.skin.descriptor.ScriptDeclaration.Kind;
import io.lintel.skin.descriptor.ScriptDeclaration.Part;
import io.lintel.skin.descriptor.ScriptDeclaration.Scope;
import io.lintel.skin.descriptor.ScriptDeclaration.Source;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** The scripts of all applications by id, and the responses that they are served in. */
public final class ScriptCatalog {
    static final String MERGED = DeclaredScript.SHARED + ScriptDeclaration.MERGED;
    /** The names that RequireJS fills in itself. */
    static final Set<String> RESERVED = Set.of("require", "exports", "module");
    /** GateIn's name for the script that holds RequireJS. */
    static final String LOADER = "bootstrap";

    private final Map<String, DeclaredScript> scripts = new LinkedHashMap<>();
    private final Map<String, List<DeclaredScript>> files = new HashMap<>();
    private final List<ApplicationResources> accepted = new ArrayList<>();

    /** @param declared lowest precedence first */
    public ScriptCatalog(List<ApplicationResources> declared, Consumer<Problem> problems) {
        for (ApplicationResources owner : declared) {
            List<DeclaredScript> own = owner.descriptor().scripts().stream()
                    .map(script -> new DeclaredScript(script, owner))
                    .toList();
            List<Problem> conflicts =
                    own.stream().flatMap(script -> conflict(script).stream()).toList();
            conflicts.forEach(problems);
            if (conflicts.isEmpty()) {
                accepted.add(owner);
                own.forEach(script -> scripts.put(script.id(), script));
            }
        }
        scripts.values().forEach(script -> add(script.fileId(), script));
        addLegacyScripts();
    }

    /** The descriptors that take effect: one that repeats another application's script is refused whole. */
    public List<ApplicationResources> accepted() {
        return List.copyOf(accepted);
    }

    private Optional<Problem> conflict(DeclaredScript script) {
        return find(script.id())
                .map(earlier -> earlier.owner().extension())
                .filter(extension -> !extension.isBundled())
                .map(extension -> script.owner()
                        .problem(
                                Problem.Severity.ERROR,
                                script.declaration().line(),
                                script.id() + " is already declared by " + extension.name()
                                        + "; give this one another name"));
    }

    private void addLegacyScripts() {
        accepted.stream()
                .flatMap(owner -> owner.descriptor().legacyScripts().stream().map(legacy -> Map.entry(legacy, owner)))
                .sorted(Comparator.comparingInt(entry -> entry.getKey().priority()))
                .forEach(entry -> {
                    LegacyScript legacy = entry.getKey();
                    var source = new Source(List.of(new Part.File(legacy.path())), null, legacy.line());
                    var declaration = new ScriptDeclaration(
                            Scope.SHARED,
                            ScriptDeclaration.MERGED,
                            Kind.PLAIN,
                            null,
                            null,
                            null,
                            List.of(),
                            List.of(source),
                            List.of(),
                            legacy.line());
                    add(
                            legacy.site() == null ? MERGED : mergedOf(legacy.site()),
                            new DeclaredScript(declaration, entry.getValue()));
                });
    }

    static String mergedOf(String site) {
        return "MERGED/" + site;
    }

    private void add(String fileId, DeclaredScript script) {
        files.computeIfAbsent(fileId, unused -> new ArrayList<>()).add(script);
    }

    Optional<DeclaredScript> find(String id) {
        return Optional.ofNullable(scripts.get(id));
    }

    Optional<DeclaredScript> find(Dependency dependency) {
        return find(DeclaredScript.SHARED + dependency.name());
    }

    Collection<DeclaredScript> all() {
        return scripts.values();
    }

    /** With those in the legacy form. */
    List<DeclaredScript> declaredBy(ApplicationResources owner) {
        return files.values().stream()
                .flatMap(List::stream)
                .filter(script -> script.owner().extension().equals(owner.extension()))
                .toList();
    }

    /** The scripts that one response carries, in order; none for an unknown id. */
    List<DeclaredScript> file(String fileId) {
        return files.getOrDefault(fileId, List.of());
    }

    /** Why a dependency that leads to no script of the right kind is left out. */
    Problem unresolved(DeclaredScript script, Dependency dependency) {
        List<String> names =
                all().stream().map(other -> other.declaration().name()).toList();
        String reason = find(dependency).isPresent()
                ? "modules and plain scripts cannot depend on each other"
                : "no application declares it" + NearestName.hint(names, dependency.name());
        return script.owner()
                .warning(
                        dependency.line(),
                        "the dependency \"" + dependency.name() + "\" is left out, because " + reason);
    }
}
