package io.lintel.server.deploy;

import io.lintel.check.FileChecker;
import io.lintel.check.migration.MigrationAnalyzer;
import io.lintel.check.migration.MigrationReport;
import io.lintel.host.application.ApplicationArchive;
import io.lintel.kernel.problem.Problem;
import io.lintel.rest.extension.ExtensionInstaller;
import io.lintel.server.home.HomeFolder;
import io.lintel.server.home.ServerSettings;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;

/** Changes the home's {@code deploy} folder as an operator would, and leaves the rest to the folder's watcher. Thread-safe. */
public final class HomeExtensionInstaller implements ExtensionInstaller {
    /** Hidden, so not deployed. It keeps the last file of each name that was replaced or removed. */
    private static final String PREVIOUS = ".previous";

    private final HomeFolder home;
    private final Path bundledExtensions;
    private final boolean enabled;
    private final BooleanSupplier busy;

    /** One at a time, which bounds what uploads can take of the disk. */
    private @Nullable Upload waiting;

    public HomeExtensionInstaller(HomeFolder home, Path bundledExtensions, boolean enabled, BooleanSupplier busy) {
        this.home = home;
        this.bundledExtensions = bundledExtensions;
        this.enabled = enabled;
        this.busy = busy;
    }

    @Override
    public boolean isEnabled() {
        return enabled;
    }

    @Override
    public boolean isBusy() {
        return busy.getAsBoolean();
    }

    @Override
    public synchronized Upload examine(String file, InputStream content) throws IOException {
        clear();
        Path archive = Files.createDirectories(uploads()).resolve(file);
        try {
            var digest = new DigestInputStream(content, MessageDigest.getInstance("SHA-256"));
            Files.copy(digest, archive);
            Upload upload = report(
                    archive, HexFormat.of().formatHex(digest.getMessageDigest().digest()));
            waiting = upload;
            return upload;
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        } finally {
            if (waiting == null) {
                clear();
            }
        }
    }

    private Upload report(Path archive, String sha256) throws IOException {
        List<Path> paths = List.of(archive);
        List<MigrationReport> reports = MigrationAnalyzer.reports(paths, bundledExtensions, home.lib());
        List<Problem> checked = new FileChecker(bundledExtensions, ServerSettings.all())
                .check(paths, reports).stream()
                        .flatMap(each -> each.problems().list().stream())
                        .toList();
        Function<Function<MigrationReport, List<String>>, List<String>> lines = section -> reports.stream()
                .flatMap(report -> section.apply(report).stream()
                        .map(line -> moduleOf(report, archive) + line.replace(uploads() + File.separator, "")))
                .toList();
        String name = ApplicationArchive.at(archive, false).name();
        return new Upload(
                UUID.randomUUID().toString(),
                archive.getFileName().toString(),
                Files.size(archive),
                sha256,
                Stream.concat(ApplicationArchive.bundledIn(bundledExtensions).stream(), deployed())
                        .anyMatch(other -> other.name().equals(name)),
                lines.apply(report -> Stream.concat(report.works().stream(), report.doubtful().stream())
                        .toList()),
                lines.apply(report -> report.skipped(checked)),
                lines.apply(MigrationReport::lacks),
                lines.apply(MigrationReport::obstacles));
    }

    /** An EAR has a report for each of its WARs. */
    private static String moduleOf(MigrationReport report, Path archive) {
        return report.source().equals(archive) ? "" : report.source().getFileName() + ": ";
    }

    @Override
    public synchronized Optional<Upload> find(String id) {
        return Optional.ofNullable(waiting).filter(upload -> upload.id().equals(id));
    }

    @Override
    public synchronized boolean deploy(String id) throws IOException {
        Upload upload = find(id).orElse(null);
        if (upload == null) {
            return false;
        }
        Path target = home.deploy().resolve(upload.file());
        // The work folder may be on another disk, from which no move is atomic.
        Path arriving = home.deploy().resolve(".arriving");
        Files.copy(uploads().resolve(upload.file()), arriving, StandardCopyOption.REPLACE_EXISTING);
        if (Files.isRegularFile(target)) {
            Files.copy(target, previous(upload.file()), StandardCopyOption.REPLACE_EXISTING);
        }
        Files.move(arriving, target, StandardCopyOption.ATOMIC_MOVE);
        clear();
        return true;
    }

    @Override
    public synchronized void discard(String id) throws IOException {
        if (find(id).isPresent()) {
            clear();
        }
    }

    @Override
    public List<String> files() {
        return deployed()
                .map(ApplicationArchive::source)
                .filter(Files::isRegularFile)
                .map(file -> file.getFileName().toString())
                .filter(file -> file.matches("(?is).*\\.[we]ar"))
                .toList();
    }

    @Override
    public synchronized void remove(String file) throws IOException {
        Files.move(home.deploy().resolve(file), previous(file), StandardCopyOption.REPLACE_EXISTING);
    }

    private Stream<ApplicationArchive> deployed() {
        return ApplicationArchive.deployedIn(home.deploy(), false).stream();
    }

    private Path previous(String file) throws IOException {
        return Files.createDirectories(home.deploy().resolve(PREVIOUS)).resolve(file);
    }

    private Path uploads() {
        return home.work("uploads");
    }

    private void clear() throws IOException {
        waiting = null;
        FileUtils.deleteDirectory(uploads().toFile());
    }
}
