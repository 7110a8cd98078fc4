package io.lintel.server.cli;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.core.spi.ContextAwareBase;

/** Spares Logback its search for a configuration file, which {@link LoggingSetup} would only undo. */
public final class LoggingConfigurator extends ContextAwareBase implements Configurator {
    private static volatile boolean setUpInCode;

    static void skipFiles() {
        setUpInCode = true;
    }

    @Override
    public ExecutionStatus configure(LoggerContext loggers) {
        return setUpInCode ? ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY : ExecutionStatus.INVOKE_NEXT_IF_ANY;
    }
}
