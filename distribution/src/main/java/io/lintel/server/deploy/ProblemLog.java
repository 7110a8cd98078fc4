package io.lintel.server.deploy;

import io.lintel.kernel.problem.Problem;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/** Tells the operator what is wrong with a file. */
final class ProblemLog {
    private static final Logger LOG = LoggerFactory.getLogger(ProblemLog.class);

    private ProblemLog() {}

    static void write(Problem problem) {
        String place = problem.file() + (problem.line() > 0 ? ":" + problem.line() : "");
        LOG.atLevel(problem.isError() ? Level.ERROR : Level.WARN).log("{}: {}", place, problem.message());
    }
}
