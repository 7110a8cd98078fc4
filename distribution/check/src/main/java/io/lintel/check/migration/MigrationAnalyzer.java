package io.lintel.check.migration;

import io.lintel.check.migration.CheckedApplication.Standing;
import io.lintel.container.PortletContainer;
import io.lintel.host.application.ApplicationArchive;
import io.lintel.host.application.ArchiveUnpacker;
import io.lintel.host.application.CdiLibraries;
import io.lintel.host.application.InspectionClassLoader;
import io.lintel.host.application.SharedLibraries;
import io.lintel.host.application.SuppliedLibraries;
import io.lintel.host.application.WebModule;
import io.lintel.host.reference.ReferenceVerdicts;
import io.lintel.host.webxml.WebXml;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.problem.ProblemCollector;
import io.lintel.kernel.resource.Extension;
import io.lintel.navigation.importer.SitesFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;

/** Tries applications against the server's own kernel and stand-ins, running none of their code. */
public final class MigrationAnalyzer implements AutoCloseable {
    private final Path scratch;
    private final List<InspectionClassLoader> loaders = new ArrayList<>();
    private final List<Extension> bundled = new ArrayList<>();
    private final Map<CheckedApplication, Extension> applications = new LinkedHashMap<>();
    private final Map<Path, List<Problem>> packagingProblems = new HashMap<>();
    private final List<MigrationReport> reports = new ArrayList<>();
    private final CdiLibraries cdi;
    private final ArchiveUnpacker unpacker;
    private final SharedLibraries libraries;

    private MigrationAnalyzer(CdiLibraries cdi, SuppliedLibraries supplied) throws IOException {
        this.cdi = cdi;
        scratch = Files.createTempDirectory("lintel-check");
        unpacker = new ArchiveUnpacker(scratch);
        libraries = new SharedLibraries(unpacker, supplied);
    }

    /**
     * One report for each WAR and EAR among the paths, packed or not, and for each WAR in an EAR. They are tried
     * together, and with any jar named. A home stands for its applications and sites, and a project for its sources.
     *
     * @param homeLibraries the folder of the jars that they would share, which need not exist
     */
    public static List<MigrationReport> reports(List<Path> paths, Path bundledExtensions, Path homeLibraries) {
        List<CheckedApplication> checked = CheckedApplication.among(paths);
        Optional<Path> home = paths.stream().filter(CheckedApplication::isHome).findFirst();
        if (checked.isEmpty() && home.isEmpty()) {
            return List.of();
        }
        try (var analyzer = new MigrationAnalyzer(
                new CdiLibraries(bundledExtensions.resolve("..")),
                new SuppliedLibraries(bundledExtensions.resolveSibling("lib")))) {
            for (ApplicationArchive stock : ApplicationArchive.bundledIn(bundledExtensions)) {
                analyzer.bundled.add(analyzer.open(stock.name(), stock, stock.source()));
            }
            Map<Path, CheckedApplication> bySource = new HashMap<>();
            checked.forEach(each -> bySource.put(each.path().toAbsolutePath().normalize(), each));
            for (ApplicationArchive archive : analyzer.unpacker.expand(
                    checked.stream().map(CheckedApplication::archive).toList(),
                    ApplicationArchive.librariesIn(
                            home.map(folder -> folder.resolve("lib")).orElse(homeLibraries)))) {
                CheckedApplication whole = bySource.getOrDefault(
                        archive.source(),
                        new CheckedApplication(archive.source(), home.isEmpty() ? Standing.NAMED : Standing.DEPLOYED));
                WebModule module = archive.module();
                analyzer.unpack(
                        module == null
                                ? whole
                                : new CheckedApplication(
                                        Path.of(prefixOf(whole.path()) + module.file()), whole.standing()),
                        archive);
            }
            return analyzer.analyze(home);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String prefixOf(Path source) {
        return Files.isDirectory(source) ? source + "/" : source + "!/";
    }

    private void unpack(CheckedApplication application, ApplicationArchive archive) {
        Path source = application.path();
        try {
            Path root = unpacker.unpack(archive);
            packagingProblems.put(
                    source,
                    unpacker.problems(archive).stream()
                            .map(problem -> problem.file().equals(archive.fileName())
                                    ? new Problem(problem.severity(), source.toString(), 0, problem.message())
                                    : problem)
                            .toList());
            // Problems are told apart by the extension's name.
            String name = archive.name();
            applications.put(
                    application, open(isChecked(name) ? name + "~" + applications.size() : name, archive, root));
        } catch (IOException e) {
            refuse(application, e);
        }
    }

    private Extension open(String name, ApplicationArchive archive, Path root) throws IOException {
        var loader = archive.isShared()
                ? new InspectionClassLoader(root, List.of(), libraries.loaderOf(archive))
                : new InspectionClassLoader(
                        root,
                        Stream.concat(
                                        cdi
                                                .jarsFor(
                                                        root,
                                                        PortletContainer.inspect(root, new ProblemCollector(name)))
                                                .stream(),
                                        libraries.suppliedTo(archive).stream())
                                .toList(),
                        libraries.parentOf(archive));
        loaders.add(loader);
        return new Extension(
                name,
                WebXml.displayName(root).orElse(name),
                name.equals(archive.name()) ? archive.contextPath() : "/" + name,
                root,
                loader,
                archive.bundled());
    }

    private List<MigrationReport> analyze(Optional<Path> home) {
        bundled.removeIf(stock -> isChecked(stock.name()));
        DeploymentTrial trial = DeploymentTrial.of(
                Stream.concat(bundled.stream(), applications.values().stream()).toList(),
                home.orElse(scratch.resolve("no-home")),
                scratch);
        var templates = new TemplateChecker(trial.dryRun().view());
        applications.forEach((application, extension) -> {
            try {
                reports.add(report(application, extension, trial, templates));
            } catch (IOException e) {
                refuse(application, e);
            }
        });
        home.map(folder -> folder.resolve("sites"))
                .ifPresent(sites -> reports.add(new MigrationReport(
                                sites,
                                false,
                                List.of(),
                                trial.referenceProblemsIn(SitesFolder.ORIGIN).toList(),
                                new TreeMap<>(),
                                trial.siteFilesIn(SitesFolder.ORIGIN).toList())
                        .renamed(SitesFolder.ORIGIN, sites + "/")));
        return List.copyOf(reports);
    }

    private MigrationReport report(
            CheckedApplication application, Extension extension, DeploymentTrial trial, TemplateChecker templates)
            throws IOException {
        String own = extension.name() + "/";
        var loader = (InspectionClassLoader) extension.classLoader();
        var webXml = new ProblemCollector(own + WebXml.PATH);
        WebXml.prepare(extension.root(), loader, webXml);
        var portletXml = new ProblemCollector(own + "WEB-INF/portlet.xml");
        List<String> works = new ArrayList<>();
        PortletContainer.inspect(extension.root(), portletXml).stream()
                .flatMap(descriptor -> descriptor.portletNames().stream())
                .filter(portlet -> !trial.references().failingPortlets().contains(own + portlet))
                .forEach(portlet -> works.add("the portlet " + portlet));
        works.addAll(FeatureDescriber.of(extension, trial, bundled));
        boolean source = application.standing() == Standing.SOURCE;
        SortedMap<String, SortedSet<String>> missingApis =
                source ? new TreeMap<>() : GateInUsageScanner.findMissingApis(extension.root(), loader);
        List<Problem> ofTemplates = source ? List.of() : templates.check(extension, missingApis);
        List<Problem> problems = Stream.of(
                        packagingProblems.getOrDefault(application.path(), List.of()),
                        webXml.list(),
                        portletXml.list(),
                        trial.ofKernel().getOrDefault(extension.name(), List.of()),
                        trial.referenceProblemsIn(own).toList(),
                        RouteScanner.check(extension, trial.dryRun().view()),
                        ofTemplates,
                        AbsentProducts.usedBy(extension, missingApis, this::isChecked))
                .flatMap(List::stream)
                .filter(problem -> !source || (!problem.isError() && ReferenceVerdicts.isNearMiss(problem.message())))
                .toList();
        return new MigrationReport(
                        application.path(),
                        application.standing() == Standing.NAMED,
                        works,
                        problems,
                        missingApis,
                        source ? List.of() : trial.siteFilesIn(own).toList())
                .renamed(own, prefixOf(application.path()));
    }

    private boolean isChecked(String name) {
        return applications.values().stream().anyMatch(each -> each.name().equals(name));
    }

    private void refuse(CheckedApplication application, IOException cause) {
        var problem = new Problem(
                Problem.Severity.ERROR, application.path().toString(), 0, String.valueOf(cause.getMessage()));
        reports.add(new MigrationReport(
                application.path(),
                application.standing() == Standing.NAMED,
                List.of(),
                List.of(problem),
                new TreeMap<>(),
                List.of()));
    }

    @Override
    public void close() {
        loaders.forEach(IOUtils::closeQuietly);
        libraries.keepOnly(List.of());
        FileUtils.deleteQuietly(scratch.toFile());
    }
}
