package io.lintel.kernel.component;

import io.lintel.kernel.configuration.Configuration;
import io.lintel.kernel.configuration.Declarations;
import io.lintel.kernel.configuration.Declared;
import io.lintel.kernel.configuration.Environment;
import io.lintel.kernel.configuration.Findings;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.resource.ResourceView;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** Repeats an attempt at a plan, skipping one more component each time, until it succeeds or an extension fails. */
final class Attempts {
    private final Platform platform;
    private final boolean pastErrors;
    private final Map<Declared<Configuration.Component>, Problem> skipped = new HashMap<>();

    /** @param pastErrors treats an error like a reason to skip, so that a report can list them all */
    Attempts(Platform platform, boolean pastErrors) {
        this.platform = platform;
        this.pastErrors = pastErrors;
    }

    /** @param findings receives the problems of the files and those of the last attempt */
    <T> Optional<T> run(
            ResourceView view, Environment environment, Findings findings, BiFunction<Plan, Findings, T> attempt) {
        Declarations declarations =
                Declarations.load(view, environment, findings).without(platform.readAhead());
        while (pastErrors || findings.failed().isEmpty()) {
            var found = new Findings();
            try {
                T result = attempt.apply(new Planner(platform, view, declarations, this, found).plan(), found);
                found.byExtension().forEach(findings::add);
                return Optional.of(result);
            } catch (Setback setback) {
                if (setback.component == null || endsAttempts(setback.problem)) {
                    found.byExtension().forEach(findings::add);
                    findings.add(setback.owner, setback.problem);
                    if (setback.stalled) {
                        findings.noteStall(setback.owner);
                    }
                    break;
                }
                skipped.put(setback.component, setback.problem);
            }
        }
        return Optional.empty();
    }

    boolean endsAttempts(Problem problem) {
        return problem.isError() && !pastErrors;
    }

    Optional<Problem> reasonToSkip(Declared<Configuration.Component> component) {
        return Optional.ofNullable(skipped.get(component));
    }
}
