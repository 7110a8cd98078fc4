package io.lintel.kernel.component;

import static java.util.Objects.requireNonNull;

import io.lintel.kernel.configuration.Configuration;
import io.lintel.kernel.configuration.Declarations;
import io.lintel.kernel.configuration.Declared;
import io.lintel.kernel.configuration.Findings;
import io.lintel.kernel.problem.NearestName;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ResourceView;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Makes one attempt at a {@link Plan}. */
final class Planner {
    private final Platform platform;
    private final ResourceView view;
    private final Declarations declarations;
    private final Attempts attempts;
    private final Findings findings;
    private final Classes classes;
    private final Map<String, Declared<Configuration.Component>> winners = new LinkedHashMap<>();
    private final Map<String, Class<?>> types = new LinkedHashMap<>();
    private final Map<String, Declared<Configuration.Component>> settings = new HashMap<>();
    private final Set<String> skipped = new HashSet<>();
    private final Directory directory;
    private final Constructors constructors;

    Planner(Platform platform, ResourceView view, Declarations declarations, Attempts attempts, Findings findings) {
        this.platform = platform;
        this.view = view;
        this.declarations = declarations;
        this.attempts = attempts;
        this.findings = findings;
        this.classes = new Classes(view, platform.conventions());
        this.directory = new Directory(types, platform);
        this.constructors = new Constructors(directory, skipped);
    }

    /** @throws Setback when something must be left out first */
    Plan plan() {
        List<Declared<Configuration.Component>> latestFirst = new ArrayList<>(declarations.components());
        Collections.reverse(latestFirst);
        Map<Declared<Configuration.Component>, Class<?>> chosen = new HashMap<>();
        latestFirst.forEach(declared -> admit(declared).ifPresent(type -> chosen.put(declared, type)));
        for (Declared<Configuration.Component> declared : declarations.components()) {
            Optional.ofNullable(chosen.get(declared))
                    .ifPresent(type -> types.put(declared.declaration().key(), type));
        }
        Map<String, Blueprint.Component> components = new LinkedHashMap<>();
        types.forEach((key, type) -> components.put(key, blueprint(requireNonNull(winners.get(key)), type)));
        Set<String> acyclic = new HashSet<>();
        components.keySet().forEach(key -> refuseCycle(key, components, new ArrayList<>(), acyclic));
        declarations.plugins().forEach(this::warnIfTargetIsAbsent);
        return new Plan(view, directory, components, servicePlugins(), settings);
    }

    /** The class of a declaration that is in force. A skipped one gives way to the one that it would replace. */
    private Optional<Class<?>> admit(Declared<Configuration.Component> declared) {
        Configuration.Component component = declared.declaration();
        String key = component.key();
        if (winners.containsKey(key) || declarations.removals().contains(key)) {
            return Optional.empty();
        }
        if (platform.services().containsKey(key)) {
            admitSettings(declared);
            return Optional.empty();
        }
        Problem problem = attempts.reasonToSkip(declared).orElse(null);
        if (problem == null) {
            try {
                Class<?> type = classOf(declared);
                winners.put(key, declared);
                return Optional.of(type);
            } catch (Defect defect) {
                problem = defect.inComponent(key);
            }
        }
        report(declared.owner(), problem);
        skipped.addAll(List.of(key, component.type()));
        return Optional.empty();
    }

    private void admitSettings(Declared<Configuration.Component> declared) {
        Configuration.Component component = declared.declaration();
        winners.put(component.key(), declared);
        settings.put(component.key(), declared);
        if (!platform.conventions().owns(component.type())) {
            report(
                    declared.owner(),
                    component
                            .origin()
                            .warning(component.key() + " is part of Lintel and cannot be replaced by "
                                    + component.type() + "; its parameters and plugins are used"));
        }
    }

    private Class<?> classOf(Declared<Configuration.Component> declared) {
        Configuration.Component component = declared.declaration();
        Class<?> type = classes.load(component.type(), declared.owner(), component.origin());
        if (platform.builtInKey(component.key())
                .filter(key -> !key.isAssignableFrom(type))
                .isPresent()) {
            throw new Defect(Defect.Kind.FAULT, component.origin(), component.type() + " does not implement it");
        }
        return type;
    }

    private Blueprint.Component blueprint(Declared<Configuration.Component> declared, Class<?> type) {
        Configuration.Component component = declared.declaration();
        Recipe recipe;
        try {
            recipe = constructors.choose(
                    type, component.key(), declared.owner(), component.origin(), component.parameters());
        } catch (Defect defect) {
            throw new Setback(declared, defect);
        }
        List<Blueprint.Attachment> attachments = new ArrayList<>();
        for (Declared<Configuration.Plugin> plugin : pluginsOf(component.key())) {
            tolerate(plugin, () -> {
                Blueprint.Plugin planned = plugin(plugin);
                attachments.add(new Blueprint.Attachment(planned, receiver(type, planned)));
            });
        }
        return new Blueprint.Component(declared, recipe, List.copyOf(attachments));
    }

    private List<Blueprint.Plugin> servicePlugins() {
        List<Blueprint.Plugin> plugins = new ArrayList<>();
        new TreeMap<>(platform.services()).forEach((key, methods) -> {
            for (Declared<Configuration.Plugin> plugin : pluginsOf(key)) {
                tolerate(plugin, () -> plugins.add(servicePlugin(plugin, methods)));
            }
        });
        return plugins;
    }

    private Blueprint.Plugin servicePlugin(Declared<Configuration.Plugin> declared, Map<String, Class<?>> methods) {
        Configuration.Plugin plugin = declared.declaration();
        Class<?> taken = methods.get(plugin.method());
        if (taken == null) {
            throw noMethod(plugin, methods.keySet());
        }
        Blueprint.Plugin planned = plugin(declared);
        if (!taken.isAssignableFrom(planned.recipe().constructor().getDeclaringClass())) {
            throw new Defect(
                    Defect.Kind.FAULT,
                    plugin.origin(),
                    plugin.method() + " takes a " + taken.getName() + ", and " + plugin.type() + " is not one");
        }
        return planned;
    }

    /** Inline ones in file order, then external ones by ascending priority. */
    private List<Declared<Configuration.Plugin>> pluginsOf(String key) {
        Stream<Declared<Configuration.Plugin>> inline = Stream.ofNullable(winners.get(key))
                .flatMap(host ->
                        host.declaration().plugins().stream().map(plugin -> new Declared<>(host.owner(), plugin)));
        Stream<Declared<Configuration.Plugin>> external = declarations.plugins().stream()
                .filter(plugin -> plugin.declaration().target().equals(key))
                .sorted(Comparator.comparingInt(plugin -> plugin.declaration().priority()));
        return Stream.concat(inline, external).toList();
    }

    private Blueprint.Plugin plugin(Declared<Configuration.Plugin> declared) {
        Configuration.Plugin plugin = declared.declaration();
        Class<?> type = classes.load(plugin.type(), declared.owner(), plugin.origin());
        return new Blueprint.Plugin(
                plugin, constructors.choose(type, "", declared.owner(), plugin.origin(), plugin.parameters()));
    }

    /** Among overloads, the one with the most specific parameter. */
    private Method receiver(Class<?> target, Blueprint.Plugin planned) {
        Configuration.Plugin plugin = planned.declaration();
        List<Method> methods;
        try {
            methods = Arrays.stream(target.getMethods())
                    .filter(method -> method.getParameterCount() == 1)
                    .toList();
        } catch (LinkageError e) {
            throw Defect.thrown(e, "loading " + target.getName(), plugin.origin(), platform.conventions());
        }
        Class<?> type = planned.recipe().constructor().getDeclaringClass();
        return methods.stream()
                .filter(method -> method.getName().equals(plugin.method())
                        && method.getParameterTypes()[0].isAssignableFrom(type))
                .reduce((a, b) -> a.getParameterTypes()[0].isAssignableFrom(b.getParameterTypes()[0]) ? b : a)
                .orElseThrow(() ->
                        noMethod(plugin, methods.stream().map(Method::getName).toList()));
    }

    private static Defect noMethod(Configuration.Plugin plugin, Collection<String> known) {
        return new Defect(
                Defect.Kind.FAULT,
                plugin.origin(),
                plugin.target() + " has no method " + plugin.method() + " that takes it"
                        + (known.contains(plugin.method()) ? "" : NearestName.hint(known, plugin.method())));
    }

    private void warnIfTargetIsAbsent(Declared<Configuration.Plugin> declared) {
        String target = declared.declaration().target();
        if (!winners.containsKey(target) && !platform.services().containsKey(target)) {
            Set<String> known = new HashSet<>(winners.keySet());
            known.addAll(platform.services().keySet());
            String reason = platform.conventions().owns(target) ? "Lintel has no " : "there is no component ";
            var defect = new Defect(
                    Defect.Kind.UNSUPPORTED,
                    declared.declaration().origin(),
                    platform.builtInKey(target).isPresent()
                            ? target + " takes no plugins"
                            : reason + target + NearestName.hint(known, target));
            report(declared.owner(), defect.inPlugin(declared.declaration()));
        }
    }

    private static void refuseCycle(
            String key, Map<String, Blueprint.Component> components, List<String> path, Set<String> acyclic) {
        if (path.contains(key)) {
            List<String> cycle = path.subList(path.indexOf(key), path.size());
            // The member declared last closed the cycle.
            Blueprint.Component blamed = components.values().stream()
                    .filter(component -> cycle.contains(component.key()))
                    .reduce((earlier, later) -> later)
                    .orElseThrow();
            String reason = "the constructors form a cycle: " + String.join(" -> ", cycle) + " -> " + key;
            throw new Setback(
                    blamed.source(),
                    new Defect(Defect.Kind.FAULT, blamed.recipe().origin(), reason));
        }
        if (!acyclic.contains(key)) {
            path.add(key);
            requireNonNull(components.get(key))
                    .recipe()
                    .dependencies()
                    .forEach(next -> refuseCycle(next, components, path, acyclic));
            path.remove(key);
            acyclic.add(key);
        }
    }

    private void tolerate(Declared<Configuration.Plugin> plugin, Runnable planning) {
        try {
            planning.run();
        } catch (Defect defect) {
            report(plugin.owner(), defect.inPlugin(plugin.declaration()));
        }
    }

    private void report(Extension owner, Problem problem) {
        if (attempts.endsAttempts(problem)) {
            throw new Setback(owner, problem);
        }
        findings.add(owner, problem);
    }
}
