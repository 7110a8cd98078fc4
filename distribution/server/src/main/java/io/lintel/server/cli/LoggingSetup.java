package io.lintel.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.jul.LevelChangePropagator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.Layout;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.rolling.RollingFileAppender;
import ch.qos.logback.core.rolling.SizeAndTimeBasedRollingPolicy;
import ch.qos.logback.core.util.FileSize;
import io.lintel.kernel.setting.SettingValues;
import io.lintel.server.home.ServerSettings;
import io.lintel.server.http.AccessLogWriter;
import io.lintel.server.http.RefusedFormLogFilter;
import io.lintel.web.log.LogContext;
import java.nio.file.Path;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.bridge.SLF4JBridgeHandler;

/** Sets up the log in code, which starts faster than reading a configuration file. */
final class LoggingSetup {
    /** The message, and the request's id if there is one. */
    private static final String MESSAGE = "%msg%replace(%X{" + LogContext.REQUEST + "}){'.+', ' [request $0]'}%n";

    private static final Map<String, Level> LEVELS = Map.of(
            Logger.ROOT_LOGGER_NAME,
            Level.INFO,
            "org.apache",
            Level.WARN,
            // What applications write with ServletContext.log.
            "org.apache.catalina.core.ContainerBase",
            Level.INFO,
            // It warns, with stack traces, of requests that the API goes on to refuse in good order.
            "org.glassfish.jersey.internal.Errors",
            Level.ERROR,
            // It prints a URL that it cannot read, password and all.
            "org.postgresql.Driver",
            Level.ERROR,
            "com.zaxxer",
            Level.ERROR,
            "org.jboss.weld",
            Level.WARN,
            "org.flywaydb",
            Level.ERROR);

    private LoggingSetup() {}

    /** Before anything uses {@code java.util.logging}. */
    static void toConsole() {
        System.setProperty("java.util.logging.manager", ShutdownSafeLogManager.class.getName());
        LoggingConfigurator.skipFiles();
        LoggerContext context = context();
        context.reset();
        var propagator = new LevelChangePropagator();
        propagator.setContext(context);
        propagator.start();
        context.addListener(propagator);
        LEVELS.forEach((name, level) -> context.getLogger(name).setLevel(level));
        SLF4JBridgeHandler.removeHandlersForRootLogger();
        SLF4JBridgeHandler.install();
        attach(Logger.ROOT_LOGGER_NAME, console(), text("%d{HH:mm:ss} %-5level " + MESSAGE));
    }

    /** Adds the files in this folder, and follows the settings. */
    static void forServer(Path folder, SettingValues settings) {
        boolean json = settings.get(ServerSettings.LOG_FORMAT).equals("json");
        if (json) {
            context().getLogger(Logger.ROOT_LOGGER_NAME).detachAndStopAllAppenders();
            attach(Logger.ROOT_LOGGER_NAME, console(), new JsonLogLayout());
        }
        attach(
                Logger.ROOT_LOGGER_NAME,
                file(folder, "lintel"),
                json
                        ? new JsonLogLayout()
                        : text("%d{yyyy-MM-dd'T'HH:mm:ss.SSSXXX} %-5level [%thread] %logger{0}: " + MESSAGE));
        if (settings.get(ServerSettings.ACCESS_LOG)) {
            context().getLogger(AccessLogWriter.LOGGER).setAdditive(false);
            context().getLogger(AccessLogWriter.LOGGER).setLevel(Level.INFO);
            attach(AccessLogWriter.LOGGER, file(folder, "access"), json ? new JsonLogLayout() : text("%msg%n"));
        }
        settings.get(ServerSettings.LOG_LEVELS)
                .forEach((name, level) -> context().getLogger(name).setLevel(Level.toLevel(level)));
    }

    private static ConsoleAppender<ILoggingEvent> console() {
        var console = new ConsoleAppender<ILoggingEvent>();
        console.setTarget("System.err");
        return console;
    }

    private static RollingFileAppender<ILoggingEvent> file(Path folder, String name) {
        var file = new RollingFileAppender<ILoggingEvent>();
        file.setContext(context());
        file.setFile(folder.resolve(name + ".log").toString());
        var rolling = new SizeAndTimeBasedRollingPolicy<ILoggingEvent>();
        rolling.setContext(context());
        rolling.setParent(file);
        // The folder's name must not be read as part of the pattern.
        rolling.setFileNamePattern(folder.toString().replace("%", "\\%") + "/" + name + "-%d.%i.log.gz");
        rolling.setMaxFileSize(FileSize.valueOf("50MB"));
        rolling.setMaxHistory(30);
        rolling.setTotalSizeCap(FileSize.valueOf("1GB"));
        rolling.start();
        file.setRollingPolicy(rolling);
        return file;
    }

    private static PatternLayout text(String pattern) {
        var layout = new PatternLayout();
        layout.setPattern(pattern);
        return layout;
    }

    private static void attach(
            String logger, OutputStreamAppender<ILoggingEvent> appender, Layout<ILoggingEvent> layout) {
        layout.setContext(context());
        layout.start();
        var encoder = new LayoutWrappingEncoder<ILoggingEvent>();
        encoder.setContext(context());
        encoder.setLayout(layout);
        encoder.setCharset(UTF_8);
        encoder.start();
        appender.setContext(context());
        appender.setEncoder(encoder);
        appender.addFilter(new RefusedFormLogFilter());
        appender.start();
        context().getLogger(logger).addAppender(appender);
    }

    private static LoggerContext context() {
        return (LoggerContext) LoggerFactory.getILoggerFactory();
    }
}
