package io.lintel.server.deploy;

import io.lintel.kernel.problem.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Decides which version of each application runs. A version that cannot start, or that is {@link #reject rejected},
 * leaves the one before it running. For one thread.
 */
final class Applications {
    private final Launcher launcher;
    private final Map<Archive, Application> started = new HashMap<>();
    private final Map<Archive, List<Problem>> broken = new HashMap<>();
    private final Map<Archive, List<Problem>> rejected = new HashMap<>();
    private final Set<Archive> stalled = new HashSet<>();
    private Map<String, Application> inForce = Map.of();
    private List<Archive> archives = List.of();
    private Object circumstances = "";

    /**
     * One file in the deployment folder, or one bundled extension.
     *
     * @param running what runs under its name, if anything: another version of it, when it has errors
     */
    record Fate(Archive archive, @Nullable Application running, List<Problem> problems) {}

    Applications(Launcher launcher) {
        this.launcher = launcher;
    }

    /**
     * @param wanted of several with one name, the last that works is used
     * @param environment when it or any archive changes, the rejected ones get another chance
     */
    void want(List<Archive> wanted, Object environment) {
        List<Object> now = List.of(wanted, environment);
        stalled.retainAll(wanted);
        if (!now.equals(circumstances)) {
            rejected.keySet().retainAll(stalled);
        }
        circumstances = now;
        archives = wanted;
        broken.keySet().retainAll(wanted);
    }

    /** The best version of each application, starting those that are new. */
    List<Application> candidates() {
        return byName().values().stream()
                .flatMap(versions -> best(versions).stream())
                .toList();
    }

    private Map<String, List<Archive>> byName() {
        return archives.stream().collect(Collectors.groupingBy(Archive::name, LinkedHashMap::new, Collectors.toList()));
    }

    private Optional<Application> best(List<Archive> versions) {
        Application current = inForce.get(versions.get(0).name());
        for (int i = versions.size() - 1; i >= 0; i--) {
            Optional<Application> application = start(versions.get(i));
            if (application.isPresent()) {
                return application;
            }
            if (current != null && !current.archive().bundled() && !rejected.containsKey(current.archive())) {
                return Optional.of(current);
            }
        }
        return Optional.empty();
    }

    private Optional<Application> start(Archive archive) {
        if (broken.containsKey(archive) || rejected.containsKey(archive)) {
            return Optional.empty();
        }
        if (!started.containsKey(archive)) {
            List<Problem> problems = new ArrayList<>();
            launcher.start(archive, problems)
                    .ifPresentOrElse(
                            application -> started.put(archive, application), () -> broken.put(archive, problems));
        }
        return Optional.ofNullable(started.get(archive));
    }

    /**
     * Takes out a candidate whose configuration fails among the others.
     *
     * @param hasStalled then it gets no other chance, which would hold up each later deployment
     */
    void reject(Application application, List<Problem> problems, boolean hasStalled) {
        if (hasStalled) {
            stalled.add(application.archive());
        }
        rejected.put(application.archive(), problems);
        if (!inForce.containsValue(application)) {
            started.remove(application.archive());
            launcher.retirePortlets(application);
            launcher.stop(application);
        }
    }

    void putInForce(List<Application> chosen) {
        chosen.forEach(launcher::admit);
        inForce = chosen.stream()
                .collect(Collectors.toMap(application -> application.archive().name(), application -> application));
    }

    List<Fate> fates() {
        return byName().values().stream().map(this::fate).toList();
    }

    private Fate fate(List<Archive> versions) {
        Archive last = versions.get(versions.size() - 1);
        Application running = inForce.get(last.name());
        List<Problem> problems = new ArrayList<>(broken.getOrDefault(last, rejected.getOrDefault(last, List.of())));
        if (running != null && running.archive().equals(last)) {
            versions.stream()
                    .filter(other -> !other.bundled() && !other.equals(last))
                    .forEach(other -> problems.add(new Problem(
                            Problem.Severity.WARNING,
                            other.fileName(),
                            0,
                            "it is not used, because " + last.fileName() + " has the same name; remove one of them")));
        }
        return new Fate(last, running, problems);
    }

    /** Stops what is not in force: first its portlets, then whatever {@code components} stops, then its contexts. */
    void stopTheRest(Runnable components) {
        List<Application> rest = started.values().stream()
                .filter(application -> !inForce.containsValue(application))
                .toList();
        started.values().removeAll(rest);
        rest.forEach(launcher::retirePortlets);
        components.run();
        rest.forEach(launcher::stop);
        launcher.keepOnly(started.keySet());
    }
}
