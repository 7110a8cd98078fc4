package io.lintel.server.deploy;

import io.lintel.host.application.ApplicationArchive;
import io.lintel.kernel.setting.SettingValues;
import io.lintel.server.home.ExtensionSettingsReader;
import io.lintel.store.RevisionStore;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * The bundled extensions that are not deployed until something turns them on: a setting, a file in the home folder, a
 * stored document of theirs, or a signed-in request for one of their routes. Once on, they stay so until the server
 * stops. Thread-safe.
 */
public final class DormantExtensions {
    /** The description lists every route, so it needs them all. */
    static final String API_DESCRIPTION = "/api/v1/openapi.json";

    private static final Duration DEPLOY_TIMEOUT = Duration.ofSeconds(60);

    private final Path home;
    private final List<Dormant> all = new CopyOnWriteArrayList<>();

    private static final class Dormant {
        final Path source;
        final ExtensionSettingsReader.Triggers triggers;
        final CountDownLatch deployed = new CountDownLatch(1);
        volatile boolean wanted;

        Dormant(Path source, ExtensionSettingsReader.Triggers triggers) {
            this.source = source;
            this.triggers = triggers;
        }

        boolean answers(String path) {
            return !triggers.routes().isEmpty()
                    && (path.equals(API_DESCRIPTION)
                            || triggers.routes().stream().anyMatch(path::startsWith));
        }
    }

    public DormantExtensions(Path bundledFolder, Path home, SettingValues settings, RevisionStore revisions) {
        this.home = home;
        for (ApplicationArchive archive : ApplicationArchive.bundledIn(bundledFolder)) {
            ExtensionSettingsReader.triggersIfTurnedOff(archive.source(), settings)
                    .ifPresent(triggers -> all.add(new Dormant(archive.source(), triggers)));
        }
        // Another node, or an import, may store the first document.
        revisions.onChange(changed -> all.stream()
                .filter(each -> changed.stream()
                        .anyMatch(id -> each.triggers.documents().contains(id.kind())))
                .forEach(each -> each.wanted = true));
        all.removeIf(each -> hasFile(each) || each.triggers.documents().stream().anyMatch(revisions::hasDocuments));
    }

    private boolean hasFile(Dormant extension) {
        return extension.triggers.files().stream().anyMatch(file -> Files.exists(home.resolve(file)));
    }

    /** The sources of those that are still off. A deployment is due when this changes. */
    public List<Path> turnedOff() {
        all.stream().filter(each -> !each.wanted && hasFile(each)).forEach(each -> each.wanted = true);
        return all.stream()
                .filter(each -> !each.wanted)
                .map(each -> each.source)
                .toList();
    }

    /** Runs a deployment, then lets the requests go on that have waited for it. */
    public void deploy(Runnable deployment) {
        List<Dormant> wanted = all.stream().filter(each -> each.wanted).toList();
        try {
            deployment.run();
        } finally {
            all.removeAll(wanted);
            wanted.forEach(each -> each.deployed.countDown());
        }
    }

    /** Whether the answer for a path of the API depends on one that does not run yet. */
    boolean affects(String path) {
        return all.stream().anyMatch(each -> each.answers(path));
    }

    /** Turns on those that the path depends on, and waits until they run. */
    void awaitOwnersOf(String path) throws IOException {
        for (Dormant each : all) {
            if (each.answers(path)) {
                each.wanted = true;
                try {
                    if (!each.deployed.await(DEPLOY_TIMEOUT.toSeconds(), TimeUnit.SECONDS)) {
                        throw new IOException(each.source.getFileName() + " has not been deployed in time");
                    }
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                    throw new InterruptedIOException("the server is stopping");
                }
            }
        }
    }
}
