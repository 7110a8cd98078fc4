package io.lintel.check.migration;

import io.lintel.kernel.problem.Problem;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What would become of one application if it were deployed.
 *
 * @param printed whether the command line names the application itself
 * @param works what will take effect, each as a phrase
 * @param problems with files named as in the archive: {@code shop.war!/WEB-INF/web.xml}
 * @param missingApis GateIn's classes and members that it uses and Lintel lacks, with the files that use them
 * @param siteFiles those whose references have been looked up, named as in the problems
 */
public record MigrationReport(
        Path source,
        boolean printed,
        List<String> works,
        List<Problem> problems,
        SortedMap<String, SortedSet<String>> missingApis,
        List<String> siteFiles) {

    /** With files named as the user knows them, in place of the server's names. */
    MigrationReport renamed(String prefix, String replacement) {
        UnaryOperator<String> rename =
                file -> file.startsWith(prefix) ? replacement + file.substring(prefix.length()) : file;
        return new MigrationReport(
                source,
                printed,
                works,
                problems.stream()
                        .map(each -> each.withFile(rename.apply(each.file())))
                        .toList(),
                missingApis,
                siteFiles.stream().map(rename).toList());
    }

    /** Each missing class or member as a warning about the application as a whole. */
    public List<String> lacks() {
        return missingApis.entrySet().stream()
                .map(entry -> entry.getKey() + ", used by " + entry.getValue().first()
                        + (entry.getValue().size() > 1
                                ? " and " + (entry.getValue().size() - 1) + " more"
                                : ""))
                .toList();
    }

    /** @param checked everything that checking found; a file with an error of its own is skipped */
    public List<String> skipped(List<Problem> checked) {
        Stream<Problem> brokenFiles = checked.stream()
                .filter(problem -> problem.isError() && !problems.contains(problem) && problem.line() > 0)
                .filter(problem -> problem.file().startsWith(source + "!/")
                        || problem.file().startsWith(source + "/"));
        return phrases(Stream.concat(
                problems.stream().filter(problem -> !problem.isError() && problem.kind() == Problem.Kind.FAULT),
                brokenFiles.map(problem -> new Problem(
                        problem.severity(), problem.file(), problem.line(), "a whole file: " + problem.message()))));
    }

    /** What will take effect, but perhaps not as its author meant. */
    public List<String> doubtful() {
        return phrases(problems.stream().filter(problem -> problem.kind() == Problem.Kind.DOUBT));
    }

    /** What keeps it from being deployed. */
    public List<String> obstacles() {
        return phrases(problems.stream().filter(Problem::isError));
    }

    /** @param checked as for {@link #skipped} */
    public void print(List<Problem> checked, PrintWriter out) {
        List<String> skipped = skipped(checked);
        List<String> errors = obstacles();
        out.println("Migration report for " + source);
        section(out, "Will work", works);
        List<String> doubtful = doubtful();
        section(out, "Will work, but may be a mistake", doubtful);
        section(out, "Will be skipped", skipped);
        section(out, "Needs from GateIn or eXo, and Lintel lacks", lacks());
        section(out, "Keeps it from being deployed", errors);
        out.println(
                !errors.isEmpty()
                        ? "  It will not be deployed as it is."
                        : missingApis.isEmpty()
                                ? "  It can be deployed"
                                        + (skipped.isEmpty()
                                                ? doubtful.isEmpty() ? " as it is." : ", but look at its routes first."
                                                : ", without what is skipped.")
                                : "  It can be deployed, but code that uses what Lintel lacks will fail when it runs.");
        out.println();
    }

    private static List<String> phrases(Stream<Problem> problems) {
        return problems.map(problem -> problem.message() + " ("
                        + problem.file().substring(problem.file().lastIndexOf('/') + 1)
                        + (problem.line() > 0 ? ":" + problem.line() : "") + ")")
                .toList();
    }

    private static void section(PrintWriter out, String heading, List<String> lines) {
        if (!lines.isEmpty()) {
            out.println("  " + heading + ":");
            lines.forEach(line -> out.println("    " + line));
        }
    }
}
