package org.exoplatform.services.log;

import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes to the server's log. */
public class ServerLog implements Log {
    private final Logger logger;

    protected ServerLog(String name) {
        logger = LoggerFactory.getLogger(name);
    }

    @Override
    public String getName() {
        return logger.getName();
    }

    @Override
    public boolean isEnabled(Level level) {
        return logger.isEnabledForLevel(org.slf4j.event.Level.valueOf(level.name()));
    }

    @Override
    public void log(Level level, String format, @Nullable Object... arguments) {
        logger.atLevel(org.slf4j.event.Level.valueOf(level.name())).log(format, arguments);
    }
}
