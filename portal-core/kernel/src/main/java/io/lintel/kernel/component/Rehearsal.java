package io.lintel.kernel.component;

import io.lintel.kernel.configuration.Configuration;
import io.lintel.kernel.configuration.Environment;
import io.lintel.kernel.configuration.Findings;
import io.lintel.kernel.configuration.Parameter;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.resource.ResourceView;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * What the kernel would build, found without running any of the extensions' code.
 *
 * @param components with the redeclarations of the platform's services
 */
public record Rehearsal(List<Configuration.Component> components, List<Configuration.Plugin> plugins) {

    /** @param findings receives every error, not just the first */
    public static Rehearsal of(Platform platform, ResourceView view, Environment environment, Findings findings) {
        return new Attempts(platform, true)
                .run(view, environment, findings, Rehearsal::of)
                .orElseThrow();
    }

    private static Rehearsal of(Plan plan, Findings findings) {
        Conventions conventions = plan.directory().platform().conventions();
        var classes = new Classes(plan.view(), conventions);
        List<Configuration.Component> components = new ArrayList<>();
        List<Blueprint.Plugin> planned = new ArrayList<>(plan.plugins());
        plan.settings().values().forEach(settings -> components.add(settings.declaration()));
        for (Blueprint.Component component : plan.components().values()) {
            if (hasItsClasses(component.recipe(), classes, findings, defect -> defect.inComponent(component.key()))) {
                components.add(component.source().declaration());
                component.plugins().forEach(attachment -> planned.add(attachment.plugin()));
            }
        }
        List<Configuration.Plugin> plugins = new ArrayList<>();
        for (Blueprint.Plugin plugin : planned) {
            if (hasItsClasses(plugin.recipe(), classes, findings, defect -> defect.inPlugin(plugin.declaration()))) {
                plugins.add(plugin.declaration());
            }
        }
        return new Rehearsal(List.copyOf(components), List.copyOf(plugins));
    }

    private static boolean hasItsClasses(
            Recipe recipe, Classes classes, Findings findings, Function<Defect, Problem> verdict) {
        try {
            Parameter.beans(recipe.parameters())
                    .forEach(bean -> classes.load(bean.type(), recipe.owner(), bean.origin()));
            return true;
        } catch (Defect defect) {
            findings.add(recipe.owner(), verdict.apply(defect));
            return false;
        }
    }
}
