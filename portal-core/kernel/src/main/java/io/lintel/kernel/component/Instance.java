package io.lintel.kernel.component;

import io.lintel.api.component.Lifecycle;
import io.lintel.kernel.classpath.ContextLoader;
import io.lintel.kernel.classpath.Watchdog;
import io.lintel.kernel.configuration.Findings;
import io.lintel.kernel.resource.Extension;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A constructed component or service plugin. Successive assemblies share it for as long as nothing it needs changes. */
final class Instance {
    private static final Logger LOG = LoggerFactory.getLogger(Instance.class);

    final Blueprint blueprint;
    final Object object;
    final Needs needs;
    private final AtomicReference<@Nullable Lifecycle> running = new AtomicReference<>();

    /**
     * What building an instance turned up, beyond its blueprint.
     *
     * @param lenders the extensions that lent a class to its parameters
     * @param lookedUp the keys of the components that its code asked for while it was built and started
     */
    record Needs(Set<Extension> lenders, Set<String> lookedUp, Findings warnings) {
        Needs() {
            this(new HashSet<>(), new HashSet<>(), new Findings());
        }
    }

    Instance(Blueprint blueprint, Object object, Needs needs) {
        this.blueprint = blueprint;
        this.object = object;
        this.needs = needs;
    }

    /** The keys of the components without which it cannot be kept. */
    Stream<String> dependencies() {
        return Stream.concat(blueprint.dependencies(), needs.lookedUp().stream());
    }

    void start(Conventions conventions) throws Exception {
        Lifecycle lifecycle = object instanceof Lifecycle own
                ? own
                : conventions.lifecycleOf(object).orElse(null);
        if (lifecycle != null) {
            running.set(lifecycle);
            ContextLoader.run(blueprint.recipe().owner().classLoader(), lifecycle::start);
        }
    }

    void stop(Duration patience) {
        Lifecycle lifecycle = running.getAndSet(null);
        if (lifecycle != null) {
            try {
                new Watchdog(patience)
                        .call(
                                () -> {
                                    ContextLoader.run(blueprint.recipe().owner().classLoader(), lifecycle::stop);
                                    return lifecycle;
                                },
                                stopped -> {});
            } catch (Throwable e) {
                LOG.warn(
                        "{}: stopping {} failed",
                        blueprint.recipe().origin(),
                        object.getClass().getName(),
                        e);
            }
        }
    }
}
