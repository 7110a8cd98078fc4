package io.lintel.kernel.component;

import io.lintel.api.component.Components;
import io.lintel.kernel.configuration.Environment;
import io.lintel.kernel.configuration.Findings;
import io.lintel.kernel.resource.ResourceView;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Turns extensions' configuration into running components. Each deployment makes a new {@link Assembly} while the
 * earlier one keeps serving; the two share the components that did not change.
 */
public final class Kernel {
    private final Platform platform;
    private final Duration patience;
    private final List<Assembly> live = new CopyOnWriteArrayList<>();
    private volatile @Nullable Construction underway;

    private record Scope(ResourceView view, Components components) {}

    /** @param patience how long one constructor, {@code start} or {@code stop} may take */
    public Kernel(Platform platform, Duration patience) {
        this.patience = patience;
        this.platform = platform;
    }

    /** Empty, with nothing left running, if an extension fails: {@code findings} says which, so try without it. */
    public synchronized Optional<Assembly> assemble(ResourceView view, Environment environment, Findings findings) {
        List<Instance> earlier =
                live.isEmpty() ? List.of() : live.get(live.size() - 1).instances();
        try {
            Optional<Assembly> assembly = new Attempts(platform, false)
                    .run(view, environment, findings, (plan, found) -> {
                        var construction = new Construction(plan, earlier, patience);
                        underway = construction;
                        return new Assembly(plan, construction.run(found));
                    });
            assembly.ifPresent(live::add);
            return assembly;
        } finally {
            underway = null;
        }
    }

    /** Stops, in reverse order, the components that no other assembly shares. */
    public synchronized void retire(Assembly assembly) {
        List<Instance> leaving = new ArrayList<>(assembly.instances());
        live.stream().filter(other -> other != assembly).forEach(other -> leaving.removeAll(other.instances()));
        Collections.reverse(leaving);
        leaving.forEach(instance -> instance.stop(patience));
        live.remove(assembly);
    }

    /** The components for code that looks them up rather than having them injected. */
    public Components components() {
        return scope().components();
    }

    /** The extensions that the calling code runs among. */
    public ResourceView view() {
        return scope().view();
    }

    /** The newest assembly that holds the calling extension, which is known by the thread's context class loader. */
    private Scope scope() {
        ClassLoader caller = Thread.currentThread().getContextClassLoader();
        List<Assembly> newestFirst = new ArrayList<>(live);
        if (newestFirst.size() == 1 && underway == null) {
            // Except during a deployment there is no choice, and every page view asks.
            return new Scope(newestFirst.get(0).view(), newestFirst.get(0).components());
        }
        Collections.reverse(newestFirst);
        Optional<Assembly> home =
                newestFirst.stream().filter(each -> holds(each.view(), caller)).findFirst();
        Construction construction = underway;
        if (construction != null
                && (construction.isBuildingThread() || (home.isEmpty() && holds(construction.view(), caller)))) {
            return new Scope(construction.view(), construction.components());
        }
        return home.or(() -> newestFirst.stream().findFirst())
                .map(assembly -> new Scope(assembly.view(), assembly.components()))
                .orElseGet(() -> new Scope(
                        new ResourceView(List.of()),
                        new Registry(new Directory(Map.of(), platform), key -> Optional.empty())));
    }

    private static boolean holds(ResourceView view, @Nullable ClassLoader loader) {
        return view.extensions().stream().anyMatch(extension -> extension.classLoader() == loader);
    }
}
