package io.lintel.kernel.problem;

import java.util.Locale;

/**
 * Something wrong in a user's file.
 *
 * @param line counted from 1; 0 when the problem concerns the file as a whole
 */
public record Problem(Severity severity, String file, int line, String message, Kind kind) {

    /** A {@link Kind#FAULT}. */
    public Problem(Severity severity, String file, int line, String message) {
        this(severity, file, line, message, Kind.FAULT);
    }

    public enum Kind {
        /** What it names does not take effect. */
        FAULT,
        /** What it names takes effect, but may be a mistake. */
        DOUBT
    }

    public enum Severity {
        /** The file cannot be used, and nothing of it is applied. */
        ERROR,
        /** The file is used, but part of it will not do what its author meant. */
        WARNING;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A warning about the file as a whole. */
    public static Problem warning(Kind kind, String file, String message) {
        return new Problem(Severity.WARNING, file, 0, message, kind);
    }

    /** The same problem, with its file named otherwise. */
    public Problem withFile(String name) {
        return new Problem(severity, name, line, message, kind);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The form that compilers use, which editors and terminals turn into a link. */
    @Override
    public String toString() {
        return file + (line > 0 ? ":" + line : "") + ": " + severity.label() + ": " + message;
    }
}
