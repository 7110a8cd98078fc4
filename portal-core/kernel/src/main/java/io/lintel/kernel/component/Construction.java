package io.lintel.kernel.component;

import static java.util.Objects.requireNonNull;

import io.lintel.api.component.Components;
import io.lintel.api.component.Parameters;
import io.lintel.kernel.classpath.ContextLoader;
import io.lintel.kernel.classpath.Watchdog;
import io.lintel.kernel.configuration.Configuration;
import io.lintel.kernel.configuration.Findings;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.resource.ResourceView;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds and starts what a {@link Plan} holds, keeping the instances that it can. One thread drives it. */
final class Construction {
    private final Plan plan;
    private final Platform platform;
    private final Map<Blueprint, Instance> instances = new LinkedHashMap<>();
    private final Map<String, Object> byKey = new ConcurrentHashMap<>();
    private final List<Instance> fresh = new CopyOnWriteArrayList<>();
    private final Set<String> constructing = new HashSet<>();
    private final Deque<Step> working = new ConcurrentLinkedDeque<>();
    private final Deque<Runnable> deferred = new ArrayDeque<>();
    private final Duration patience;
    private final Watchdog watchdog;

    /** A call into an extension's code. */
    private record Step(Recipe recipe, Instance.Needs needs, String doing) {}

    Construction(Plan plan, Collection<Instance> earlier, Duration patience) {
        this.patience = patience;
        this.watchdog = new Watchdog(patience);
        this.plan = plan;
        this.platform = plan.directory().platform();
        keepable(earlier).forEach(this::register);
    }

    boolean isBuildingThread() {
        return watchdog.isWorker();
    }

    ResourceView view() {
        return plan.view();
    }

    /** For extensions' code that looks components up meanwhile. On the building thread it builds them on demand. */
    Components components() {
        return new Registry(plan.directory(), key -> {
            if (!isBuildingThread() || constructing.contains(key)) {
                return Optional.ofNullable(byKey.get(key));
            }
            Optional.ofNullable(working.peek())
                    .ifPresent(step -> step.needs().lookedUp().add(key));
            return Optional.of(component(key));
        });
    }

    /** @throws Setback after stopping what it had started */
    List<Instance> run(Findings findings) {
        try {
            return watchdog.call(() -> build(findings), unwanted -> stopFresh(null));
        } catch (TimeoutException e) {
            Step stuck = working.peek();
            stopFresh(stuck);
            if (stuck == null) {
                throw new IllegalStateException("building the components " + e.getMessage(), e);
            }
            Recipe recipe = stuck.recipe();
            throw Setback.stall(
                    recipe.owner(),
                    recipe.origin()
                            .error("the class " + recipe.constructor().getName() + " fails: " + stuck.doing() + " "
                                    + e.getMessage()));
        }
    }

    /** @param stuck its component is left to the building thread, which stops it if the call ever returns */
    private void stopFresh(@Nullable Step stuck) {
        for (int i = fresh.size() - 1; i >= 0; i--) {
            Instance instance = fresh.get(i);
            if (stuck == null || !instance.blueprint.recipe().equals(stuck.recipe())) {
                instance.stop(patience);
            }
        }
    }

    private List<Instance> build(Findings findings) {
        try {
            plan.components().keySet().forEach(this::component);
            while (!deferred.isEmpty()) {
                deferred.remove().run();
            }
            plan.plugins().forEach(plugin -> servicePlugin(plugin, findings));
            fresh.forEach(this::start);
        } catch (Setback | CancellationException e) {
            stopFresh(null);
            throw e;
        }
        instances
                .values()
                .forEach(instance -> instance.needs.warnings().byExtension().forEach(findings::add));
        return List.copyOf(instances.values());
    }

    private List<Instance> keepable(Collection<Instance> earlier) {
        Set<Blueprint> wanted = plan.blueprints().collect(Collectors.toSet());
        List<Instance> kept = new ArrayList<>(earlier);
        kept.removeIf(instance -> !wanted.contains(instance.blueprint)
                || !plan.view().extensions().containsAll(instance.needs.lenders()));
        boolean shrinking = true;
        while (shrinking) {
            Set<String> keys = kept.stream()
                    .flatMap(instance -> instance.blueprint instanceof Blueprint.Component each
                            ? Stream.of(each.key())
                            : Stream.empty())
                    .collect(Collectors.toSet());
            shrinking = kept.removeIf(instance -> !instance.dependencies().allMatch(keys::contains));
        }
        return kept;
    }

    private void register(Instance instance) {
        instances.put(instance.blueprint, instance);
        if (instance.blueprint instanceof Blueprint.Component component) {
            byKey.put(component.key(), instance.object);
        }
    }

    private Object component(String key) {
        Object existing = byKey.get(key);
        if (existing != null) {
            return existing;
        }
        Blueprint.Component blueprint = requireNonNull(plan.components().get(key));
        var needs = new Instance.Needs();
        Instance instance;
        try {
            if (!constructing.add(key)) {
                throw new Defect(
                        Defect.Kind.FAULT, blueprint.recipe().origin(), "its look-ups and constructors form a cycle");
            }
            instance = new Instance(blueprint, construct(blueprint.recipe(), needs), needs);
        } catch (Defect defect) {
            throw new Setback(blueprint.source(), defect);
        } finally {
            constructing.remove(key);
        }
        register(instance);
        fresh.add(instance);
        attach(instance, blueprint.plugins());
        return instance.object;
    }

    /** At once, so that dependants see the plugins, unless a plugin needs one of those dependants. */
    private void attach(Instance host, List<Blueprint.Attachment> attachments) {
        for (int i = 0; i < attachments.size(); i++) {
            Blueprint.Attachment attachment = attachments.get(i);
            Recipe recipe = attachment.plugin().recipe();
            if (plan.needsAny(recipe, constructing)) {
                List<Blueprint.Attachment> rest = attachments.subList(i, attachments.size());
                deferred.add(() -> attach(host, rest));
                return;
            }
            tolerate(attachment.plugin(), host.needs.warnings(), () -> {
                Object plugin = plugin(attachment.plugin(), host.needs);
                attachment.method().trySetAccessible();
                call(recipe, host.needs, attachment.method().getName(), () -> {
                    attachment.method().invoke(host.object, plugin);
                    return plugin;
                });
            });
        }
    }

    private void servicePlugin(Blueprint.Plugin blueprint, Findings findings) {
        if (!instances.containsKey(blueprint)) {
            var needs = new Instance.Needs();
            tolerate(blueprint, findings, () -> register(new Instance(blueprint, plugin(blueprint, needs), needs)));
        }
    }

    private static void tolerate(Blueprint.Plugin plugin, Findings warnings, Runnable building) {
        try {
            building.run();
        } catch (Defect defect) {
            Problem problem = defect.inPlugin(plugin.declaration());
            if (problem.isError()) {
                throw new Setback(plugin.recipe().owner(), problem);
            }
            warnings.add(plugin.recipe().owner(), problem);
        }
    }

    private Object plugin(Blueprint.Plugin blueprint, Instance.Needs needs) {
        Object plugin = construct(blueprint.recipe(), needs);
        Configuration.Plugin declaration = blueprint.declaration();
        return call(blueprint.recipe(), needs, "naming it", () -> {
            platform.conventions().describe(plugin, declaration.name(), declaration.description());
            return plugin;
        });
    }

    private Object construct(Recipe recipe, Instance.Needs needs) {
        return call(recipe, needs, "its constructor", () -> {
            List<@Nullable Object> arguments = new ArrayList<>();
            for (Argument argument : recipe.arguments()) {
                arguments.add(valueOf(argument, recipe, needs));
            }
            recipe.constructor().trySetAccessible();
            return recipe.constructor().newInstance(arguments.toArray());
        });
    }

    private @Nullable Object valueOf(Argument argument, Recipe recipe, Instance.Needs needs) {
        if (argument instanceof Argument.InitParameters wanted) {
            var classes = new Classes(plan.view(), platform.conventions());
            Parameters parameters = new ParameterValues(
                            recipe.owner(),
                            classes,
                            platform.conventions(),
                            warning -> needs.warnings().add(recipe.owner(), warning))
                    .of(recipe.parameters());
            needs.lenders().addAll(classes.lenders());
            return wanted.type() == Parameters.class
                    ? parameters
                    : platform.conventions().adapt(parameters);
        }
        return argument instanceof Argument.Component component
                ? component(component.key())
                : platform.builtIns().get(((Argument.BuiltIn) argument).key());
    }

    private void start(Instance instance) {
        Blueprint.Component blueprint = (Blueprint.Component) instance.blueprint;
        try {
            call(blueprint.recipe(), instance.needs, "starting it", () -> {
                instance.start(platform.conventions());
                return instance;
            });
        } catch (Defect defect) {
            throw new Setback(blueprint.source(), defect);
        }
    }

    private Object call(Recipe recipe, Instance.Needs needs, String doing, ContextLoader.Work<Object, Exception> work) {
        requireWanted();
        watchdog.progress();
        working.push(new Step(recipe, needs, doing));
        try {
            return ContextLoader.call(recipe.owner().classLoader(), work);
        } catch (Throwable e) {
            requireWanted();
            // A component that it asked for has failed, and is the one to blame.
            for (Throwable cause : new @Nullable Throwable[] {e, e.getCause()}) {
                if (cause instanceof Setback setback) {
                    throw setback;
                }
            }
            throw Defect.thrown(e, doing, recipe.origin(), platform.conventions());
        } finally {
            working.pop();
            watchdog.progress();
        }
    }

    /** Once the deployment has gone on without this construction, nothing more of it may start. */
    private void requireWanted() {
        if (watchdog.hasGivenUp()) {
            throw new CancellationException();
        }
    }
}
