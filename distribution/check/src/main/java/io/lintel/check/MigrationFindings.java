package io.lintel.check;

import io.lintel.check.migration.MigrationReport;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.problem.ProblemCollector;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Adds what the migration reports found to the checked files, so that it counts in every output and the exit code. */
final class MigrationFindings {
    private MigrationFindings() {}

    static List<CheckedFile> addTo(List<CheckedFile> files, List<MigrationReport> reports) {
        List<CheckedFile> all = new ArrayList<>(files);
        for (MigrationReport report : reports) {
            for (Problem problem : report.problems()) {
                ProblemCollector problems = problemsOf(problem.file(), all);
                if (!problem.isError()) {
                    problems.warning(problem.line(), problem.message());
                } else if (problem.line() > 0 || !problems.hasErrors()) {
                    problems.error(problem.line(), problem.message());
                }
            }
            report.lacks()
                    .forEach(lack -> problemsOf(report.source().toString(), all).warning(0, "Lintel has no " + lack));
        }
        return all;
    }

    private static ProblemCollector problemsOf(String name, List<CheckedFile> files) {
        for (CheckedFile file : files) {
            if (file.input().name().equals(name)) {
                return file.problems();
            }
        }
        var added = new CheckedFile(new InputFile(name, Path.of(""), List.of(name), false));
        files.add(added);
        return added.problems();
    }
}
