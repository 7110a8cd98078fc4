package org.exoplatform.services.log;

import org.jspecify.annotations.Nullable;

/**
 * A logger. In a format, each {@code {}} takes the next argument. An implementation has either {@link #isEnabled} and
 * {@link #log}, or, as in GateIn, the methods for each level.
 */
public interface Log {
    /** The levels, least severe first. */
    enum Level {
        TRACE,
        DEBUG,
        INFO,
        WARN,
        ERROR
    }

    default String getName() {
        return getClass().getName();
    }

    default boolean isEnabled(Level level) {
        return switch (level) {
            case TRACE -> isTraceEnabled();
            case DEBUG -> isDebugEnabled();
            case INFO -> isInfoEnabled();
            case WARN -> isWarnEnabled();
            case ERROR -> isErrorEnabled();
        };
    }

    /** A last argument that is a {@link Throwable} is logged with its stack trace. */
    default void log(Level level, String format, @Nullable Object... arguments) {
        switch (level) {
            case TRACE -> trace(format, arguments);
            case DEBUG -> debug(format, arguments);
            case INFO -> info(format, arguments);
            case WARN -> warn(format, arguments);
            default -> error(format, arguments);
        }
    }

    default boolean isTraceEnabled() {
        return isEnabled(Level.TRACE);
    }

    default void trace(@Nullable Object message) {
        log(Level.TRACE, "{}", String.valueOf(message));
    }

    default void trace(@Nullable Object message, @Nullable Throwable cause) {
        log(Level.TRACE, "{}", String.valueOf(message), cause);
    }

    default void trace(String format, @Nullable Object... arguments) {
        log(Level.TRACE, format, arguments);
    }

    default boolean isDebugEnabled() {
        return isEnabled(Level.DEBUG);
    }

    default void debug(@Nullable Object message) {
        log(Level.DEBUG, "{}", String.valueOf(message));
    }

    default void debug(@Nullable Object message, @Nullable Throwable cause) {
        log(Level.DEBUG, "{}", String.valueOf(message), cause);
    }

    default void debug(String format, @Nullable Object... arguments) {
        log(Level.DEBUG, format, arguments);
    }

    default boolean isInfoEnabled() {
        return isEnabled(Level.INFO);
    }

    default void info(@Nullable Object message) {
        log(Level.INFO, "{}", String.valueOf(message));
    }

    default void info(@Nullable Object message, @Nullable Throwable cause) {
        log(Level.INFO, "{}", String.valueOf(message), cause);
    }

    default void info(String format, @Nullable Object... arguments) {
        log(Level.INFO, format, arguments);
    }

    default boolean isWarnEnabled() {
        return isEnabled(Level.WARN);
    }

    default void warn(@Nullable Object message) {
        log(Level.WARN, "{}", String.valueOf(message));
    }

    default void warn(@Nullable Object message, @Nullable Throwable cause) {
        log(Level.WARN, "{}", String.valueOf(message), cause);
    }

    default void warn(String format, @Nullable Object... arguments) {
        log(Level.WARN, format, arguments);
    }

    default boolean isErrorEnabled() {
        return isEnabled(Level.ERROR);
    }

    default void error(@Nullable Object message) {
        log(Level.ERROR, "{}", String.valueOf(message));
    }

    default void error(@Nullable Object message, @Nullable Throwable cause) {
        log(Level.ERROR, "{}", String.valueOf(message), cause);
    }

    default void error(String format, @Nullable Object... arguments) {
        log(Level.ERROR, format, arguments);
    }

    default boolean isFatalEnabled() {
        return isEnabled(Level.ERROR);
    }

    default void fatal(@Nullable Object message) {
        log(Level.ERROR, "{}", String.valueOf(message));
    }

    default void fatal(@Nullable Object message, @Nullable Throwable cause) {
        log(Level.ERROR, "{}", String.valueOf(message), cause);
    }

    default void fatal(String format, @Nullable Object... arguments) {
        log(Level.ERROR, format, arguments);
    }
}
