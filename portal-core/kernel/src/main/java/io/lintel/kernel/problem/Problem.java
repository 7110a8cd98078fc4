package io.lintel.kernel.problem;

import java.util.Locale;

/**
 * Something wrong in a user's file.
 *
 * @param line counted from 1; 0 when the problem concerns the file as a whole
 */
public record Problem(Severity severity, String file, int line, String message) {

    public enum Severity {
        /** The file cannot be used, and nothing of it is applied. */
        ERROR,
        /** The file is used, but part of it will not do what its author meant. */
        WARNING;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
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
