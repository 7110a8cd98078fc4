package io.lintel.kernel.component;

import io.lintel.api.component.Parameters;
import io.lintel.kernel.configuration.ConfigurationEnvironment;
import io.lintel.kernel.configuration.ConfigurationFile;
import io.lintel.kernel.configuration.ExtensionProblems;
import io.lintel.kernel.configuration.OwnedDeclaration;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.resource.ResourceView;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** What the kernel would build, found without running any of the extensions' code. */
public final class AssemblyDryRun implements ServiceConfiguration {
    private final AssemblyPlan plan;
    private final ExtensionProblems problems;
    private final Set<Class<?>> holders;
    private final List<ConfigurationFile.Component> components = new ArrayList<>();
    private final List<ConfigurationFile.Plugin> plugins = new ArrayList<>();
    private final List<ServicePlugin<Object>> built = new ArrayList<>();

    private AssemblyDryRun(AssemblyPlan plan, ExtensionProblems problems, Set<Class<?>> holders) {
        this.plan = plan;
        this.problems = problems;
        this.holders = holders;
        List<InstanceDefinition.Plugin> planned = new ArrayList<>(plan.plugins());
        plan.settings().values().forEach(settings -> components.add(settings.declaration()));
        for (InstanceDefinition.Component component : plan.components().values()) {
            ConstructorCall call = component.constructorCall();
            if (succeeds(call, () -> parametersOf(call), failure -> failure.inComponent(component.key()))) {
                components.add(component.source().declaration());
                component.plugins().forEach(attachment -> planned.add(attachment.plugin()));
            }
        }
        for (InstanceDefinition.Plugin plugin : planned) {
            if (succeeds(
                    plugin.constructorCall(), () -> build(plugin), failure -> failure.inPlugin(plugin.declaration()))) {
                plugins.add(plugin.declaration());
            }
        }
    }

    /**
     * @param holders the platform's plugin classes that only hold their {@link Parameters}. No others are built
     * @param problems receives every error, not just the first
     */
    public static AssemblyDryRun of(
            PlatformServices platform,
            Set<Class<?>> holders,
            ResourceView view,
            ConfigurationEnvironment environment,
            ExtensionProblems problems) {
        return new AssemblyRetrier(platform, true)
                .run(view, environment, problems, (plan, found) -> new AssemblyDryRun(plan, found, holders))
                .orElseThrow();
    }

    /** With the redeclarations of the platform's services. */
    public List<ConfigurationFile.Component> components() {
        return components;
    }

    public List<ConfigurationFile.Plugin> plugins() {
        return plugins;
    }

    @Override
    public <T> List<ServicePlugin<T>> plugins(Class<T> type) {
        return ServicePlugin.ofType(built, type);
    }

    @Override
    public ResourceView view() {
        return plan.view();
    }

    @Override
    public Optional<OwnedDeclaration<ConfigurationFile.Component>> settings(String serviceKey) {
        return Optional.ofNullable(plan.settings().get(serviceKey));
    }

    private void build(InstanceDefinition.Plugin plugin) {
        ConstructorCall call = plugin.constructorCall();
        Optional<Parameters> parameters = parametersOf(call);
        if (parameters.isPresent()
                && holders.contains(call.constructor().getDeclaringClass())
                && plan.plugins().contains(plugin)) {
            try {
                built.add(new ServicePlugin<>(
                        call.owner(), plugin.declaration(), call.constructor().newInstance(parameters.get())));
            } catch (ReflectiveOperationException e) {
                throw DeclarationException.thrown(
                        e,
                        "its constructor",
                        call.origin(),
                        plan.index().platform().conventions());
            }
        }
    }

    private Optional<Parameters> parametersOf(ConstructorCall call) {
        PlatformConventions conventions = plan.index().platform().conventions();
        return call.arguments().stream().noneMatch(ConstructorArgument.InitParameters.class::isInstance)
                ? Optional.empty()
                : new ParameterValues(
                                call.owner(),
                                new ComponentClassResolver(plan.view(), conventions),
                                conventions,
                                warning -> problems.add(call.owner(), warning))
                        .withoutExtensionCode(call.parameters());
    }

    private boolean succeeds(ConstructorCall call, Runnable trial, Function<DeclarationException, Problem> toProblem) {
        try {
            trial.run();
            return true;
        } catch (DeclarationException failure) {
            problems.add(call.owner(), toProblem.apply(failure));
            return false;
        }
    }
}
