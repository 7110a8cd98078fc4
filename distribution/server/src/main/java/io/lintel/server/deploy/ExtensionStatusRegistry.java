package io.lintel.server.deploy;

import io.lintel.host.application.ApplicationArchive;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.status.ExtensionStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/** Keeps each application's state and problems for administrators, and logs each problem once. Thread-safe. */
public final class ExtensionStatusRegistry {
    private static final Logger LOG = LoggerFactory.getLogger(ExtensionStatusRegistry.class);
    private static final int MAX_PROBLEMS = 500;
    private static final Duration CHECK_TIMEOUT = Duration.ofSeconds(20);

    private final Path summary;
    private final List<Runnable> announcements = new ArrayList<>();
    private Map<String, Entry> entries = Map.of();
    private Set<Problem> ofReferences = Set.of();
    private volatile @Nullable Thread checking;

    /**
     * @param configuration what the kernel found, which each deployment finds anew
     * @param later what turned up in the running version's other files
     */
    private record Entry(ApplicationVersions.Outcome outcome, Set<Problem> configuration, Set<Problem> later) {
        ExtensionStatus status(Set<Problem> ofReferences) {
            ApplicationArchive archive = outcome.archive();
            RunningApplication running = outcome.running();
            ExtensionStatus.State state = running == null
                    ? ExtensionStatus.State.FAILED
                    : running.archive().equals(archive)
                            ? ExtensionStatus.State.RUNNING
                            : ExtensionStatus.State.OUTDATED;
            List<Problem> problems = Stream.of(
                            outcome.problems(),
                            running == null ? List.<Problem>of() : running.warnings(),
                            configuration,
                            later,
                            ofReferences.stream()
                                    .filter(problem -> ownerOf(problem).equals(archive.name()))
                                    .toList())
                    .flatMap(Collection::stream)
                    .distinct()
                    .toList();
            return new ExtensionStatus(archive.name(), archive.fileName(), archive.bundled(), state, problems);
        }
    }

    /** @param summary a file that always holds every status, for operators */
    public ExtensionStatusRegistry(Path summary) {
        this.summary = summary;
    }

    List<ExtensionStatus> all() {
        awaitProblems();
        return known();
    }

    private synchronized List<ExtensionStatus> known() {
        return entries.values().stream()
                .map(entry -> entry.status(ofReferences))
                .toList();
    }

    /** Makes those who ask for the statuses wait until this thread has {@link #setReferenceProblems set} what it finds. */
    void expectProblemsFrom(Thread thread) {
        checking = thread;
    }

    /** A check that takes too long is no longer waited for. */
    public void awaitProblems() {
        Thread thread = checking;
        try {
            if (thread != null) {
                LockSupport.unpark(thread);
                thread.join(CHECK_TIMEOUT.toMillis());
                if (thread.equals(checking)) {
                    checking = null;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** They replace the last deployment's, so a warning goes once what it missed is there. Only new ones are logged. */
    synchronized void setReferenceProblems(List<Problem> found) {
        Set<Problem> known = new HashSet<>(ofReferences);
        entries.values().forEach(entry -> known.addAll(entry.later()));
        Map<String, Integer> counts = new HashMap<>();
        ofReferences = found.stream()
                .filter(problem -> counts.merge(ownerOf(problem), 1, Integer::sum) <= MAX_PROBLEMS)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        ofReferences.stream().filter(problem -> !known.contains(problem)).forEach(ExtensionStatusRegistry::log);
        if (announcements.isEmpty()) {
            writeSummary();
        }
    }

    /** A problem belongs to the extension whose name its file's name starts with. */
    private static String ownerOf(Problem problem) {
        return problem.file().split("/", 2)[0];
    }

    synchronized void report(Problem problem) {
        Entry entry = entries.get(ownerOf(problem));
        if (entry == null) {
            log(problem);
        } else if (!entry.later().contains(problem) && !ofReferences.contains(problem)) {
            log(problem);
            if (entry.later().size() < MAX_PROBLEMS) {
                entry.later().add(problem);
                if (announcements.isEmpty()) {
                    writeSummary();
                }
            }
        }
    }

    /** Starts a deployment's entries. What became of each file is logged by {@link #announce}. */
    synchronized void open(
            List<ApplicationVersions.Outcome> outcomes, Map<String, List<Problem>> configurationProblems) {
        Map<String, Entry> before = new LinkedHashMap<>(entries);
        entries = new LinkedHashMap<>();
        announcements.add(this::writeSummary);
        for (ApplicationVersions.Outcome outcome : outcomes) {
            String name = outcome.archive().name();
            Entry earlier = before.remove(name);
            boolean sameRun =
                    earlier != null && Objects.equals(earlier.outcome().running(), outcome.running());
            var entry = new Entry(
                    outcome,
                    new LinkedHashSet<>(configurationProblems.getOrDefault(name, List.of())),
                    earlier != null && sameRun ? earlier.later() : new LinkedHashSet<>());
            entries.put(name, entry);
            boolean isNew =
                    earlier == null || !sameRun || !earlier.outcome().archive().equals(outcome.archive());
            List<Problem> known = earlier == null || isNew
                    ? List.of()
                    : earlier.status(Set.of()).problems();
            if (!sameRun) {
                ofReferences = ofReferences.stream()
                        .filter(problem -> !ownerOf(problem).equals(name))
                        .collect(Collectors.toCollection(LinkedHashSet::new));
            }
            ExtensionStatus status = entry.status(Set.of());
            status.problems().stream()
                    .filter(problem -> !known.contains(problem))
                    .forEach(ExtensionStatusRegistry::log);
            if (isNew) {
                announcements.add(() -> announce(status));
            }
        }
        before.values().stream()
                .map(entry -> entry.outcome().archive().fileName())
                .forEach(file -> announcements.add(() -> LOG.info("Undeployed {}", file)));
    }

    /** Called once the deployment is complete, so that whoever reads "Deployed" finds its pages. */
    synchronized void announce() {
        announcements.forEach(Runnable::run);
        announcements.clear();
    }

    private static void announce(ExtensionStatus status) {
        if (status.state() != ExtensionStatus.State.RUNNING) {
            LOG.error(
                    "{} is not deployed{}: {}",
                    status.file(),
                    status.state() == ExtensionStatus.State.OUTDATED ? " (the version before it keeps running)" : "",
                    status.problems().stream()
                            .filter(Problem::isError)
                            .map(Problem::message)
                            .findFirst()
                            .orElse(""));
        } else if (!status.bundled()) {
            LOG.info("Deployed {}", status.file());
        }
    }

    private static void log(Problem problem) {
        String place = problem.file() + (problem.line() > 0 ? ":" + problem.line() : "");
        LOG.atLevel(problem.isError() ? Level.ERROR : Level.WARN).log("{}: {}", place, problem.message());
    }

    private void writeSummary() {
        var text = new StringBuilder();
        for (ExtensionStatus status : known()) {
            text.append(status.file())
                    .append(status.bundled() ? " (bundled): " : ": ")
                    .append(status.state().label())
                    .append('\n');
            status.problems()
                    .forEach(problem -> text.append("    ").append(problem).append('\n'));
        }
        try {
            Path draft = Files.writeString(summary.resolveSibling(summary.getFileName() + ".new"), text);
            Files.move(draft, summary, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            LOG.warn("Cannot write {}: {}", summary, e.toString());
        }
    }
}
