package io.lintel.check;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lintel.check.CheckedFile.Count;
import io.lintel.check.migration.MigrationReport;
import io.lintel.kernel.problem.Problem;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The three outputs of {@code lintel check}. */
public final class ReportPrinter {
    private ReportPrinter() {}

    public static void text(List<CheckedFile> files, List<MigrationReport> migrations, PrintWriter out) {
        List<Problem> problems =
                files.stream().flatMap(file -> file.problems().list().stream()).toList();
        problems.forEach(out::println);
        migrations.stream().filter(MigrationReport::printed).forEach(report -> report.print(problems, out));
        long errors = problems.stream().filter(Problem::isError).count();
        out.println("Checked " + counted(files.size(), "file") + ": " + counted(errors, "error") + ", "
                + counted(problems.size() - errors, "warning") + ".");
    }

    public static void json(List<CheckedFile> files, PrintWriter out) {
        ObjectNode report = JsonNodeFactory.instance.objectNode();
        ArrayNode entries = report.putArray("files");
        for (CheckedFile file : files) {
            ObjectNode entry =
                    entries.addObject().put("path", file.input().name()).put("kind", file.kind());
            for (Count count : Count.values()) {
                entry.put(count.name().toLowerCase(Locale.ROOT), file.count(count));
            }
            ArrayNode problems = entry.putArray("problems");
            file.problems()
                    .list()
                    .forEach(problem -> problems.addObject()
                            .put("severity", problem.severity().label())
                            .put("line", problem.line())
                            .put("message", problem.message()));
        }
        out.println(report.toPrettyString());
    }

    /** Problems go to {@code err}, so that {@code out} is a valid descriptor or empty. False if it is empty. */
    public static boolean normalForm(List<CheckedFile> files, Path path, PrintWriter out, PrintWriter err) {
        files.forEach(file -> file.problems().list().forEach(err::println));
        if (files.stream().anyMatch(file -> file.problems().hasErrors())) {
            return false;
        }
        Optional<String> xml =
                files.stream().filter(file -> file.input().named()).findFirst().flatMap(CheckedFile::normalForm);
        xml.ifPresentOrElse(
                out::print,
                () -> err.println(
                        path
                                + ": error: --print takes a site descriptor, such as portal.xml, pages.xml or navigation.xml, or a CSV file of users"));
        return xml.isPresent();
    }

    private static String counted(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
