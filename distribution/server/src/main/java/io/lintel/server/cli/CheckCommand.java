package io.lintel.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.lintel.check.CheckedFile;
import io.lintel.check.FileChecker;
import io.lintel.check.ReportPrinter;
import io.lintel.check.migration.MigrationAnalyzer;
import io.lintel.check.migration.MigrationReport;
import io.lintel.kernel.setting.Setting;
import io.lintel.server.home.ExtensionSettingsReader;
import io.lintel.server.home.InstallationFolder;
import io.lintel.server.home.StartupException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lintel check}. */
@Command(
        name = "check",
        description = "Checks descriptors, folders, WARs or EARs, with no server.",
        exitCodeListHeading = "Exit codes:%n",
        exitCodeList = {"0:warnings at most", "1:errors", "2:wrong usage"})
public final class CheckCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    @Mixin
    private HomeOption home = new HomeOption();

    @Option(names = "--json", description = "Reports as JSON, with what each file declares.")
    private boolean json;

    @Option(
            names = "--print",
            description = "Prints one site descriptor or CSV file of users as it was understood, in normal form.")
    private boolean print;

    @Parameters(paramLabel = "PATH", arity = "1..*", description = "A file, a folder, a WAR or an EAR.")
    private List<Path> paths = new ArrayList<>();

    @Override
    public Integer call() {
        var command = requireNonNull(spec).commandLine();
        if (print && (json || paths.size() > 1 || Files.isDirectory(paths.get(0)))) {
            throw new ParameterException(command, "--print takes one file, and does not go with --json.");
        }
        for (Path path : paths) {
            if (!Files.exists(path)) {
                throw new ParameterException(command, "There is no file or folder " + path + ".");
            }
        }
        // Whatever the terminal's encoding, XML and JSON are UTF-8.
        var out = new PrintWriter(System.out, false, UTF_8);
        var err = new PrintWriter(System.err, true, UTF_8);
        List<MigrationReport> migrations = migrationReports();
        List<CheckedFile> files = new FileChecker(bundledExtensions(), settings()).check(paths, migrations);
        boolean failed = files.stream().anyMatch(file -> file.problems().hasErrors());
        if (print) {
            failed = !ReportPrinter.normalForm(files, paths.get(0), out, err);
        } else if (json) {
            ReportPrinter.json(files, out);
        } else {
            ReportPrinter.text(files, migrations, out);
        }
        out.flush();
        return failed ? 1 : 0;
    }

    private List<MigrationReport> migrationReports() {
        try {
            return MigrationAnalyzer.reports(paths, bundledExtensions(), homeLibraries());
        } catch (UncheckedIOException e) {
            throw new StartupException("The applications cannot be examined: " + e.getCause() + ".", e);
        }
    }

    /** Those of the home that the first path is deployed in, else of the one that {@code --home} means. */
    private Path homeLibraries() {
        Path folder = paths.get(0).toAbsolutePath().normalize().getParent();
        boolean deployed = folder != null
                && folder.endsWith("deploy")
                && !requireNonNull(spec).commandLine().getParseResult().hasMatchedOption("--home");
        return folder != null && deployed
                ? folder.resolveSibling("lib")
                : home.folder().resolve("lib");
    }

    private static Path bundledExtensions() {
        return InstallationFolder.current().extensions();
    }

    /** Those of the bundled extensions too, and of the extensions in a home that is being checked. */
    private List<Setting<?>> settings() {
        Path deploy = paths.stream()
                .map(path -> Files.isDirectory(path)
                        ? path.resolve("deploy")
                        : path.toAbsolutePath().resolveSibling("../deploy"))
                .filter(Files::isDirectory)
                .findFirst()
                .orElse(paths.get(0).resolve("deploy"));
        return ExtensionSettingsReader.withThoseOfTheServer(
                InstallationFolder.current().extensions(), deploy);
    }
}
