package io.lintel.server.cli;

import io.lintel.kernel.xml.XmlLimits;
import io.lintel.server.StartupPreloader;
import io.lintel.server.home.InstallationFolder;
import io.lintel.server.home.StartupException;
import io.lintel.server.scaffold.NewCommand;
import io.lintel.store.DatabaseException;
import io.lintel.store.DatabaseUnavailableException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code lintel} command. */
@Command(
        name = "lintel",
        description = "A portal server for GateIn sites and standard portlets.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = LintelCommand.Version.class)
public final class LintelCommand {
    private static final List<Class<?>> SUBCOMMANDS = List.of(
            StartCommand.class,
            CheckCommand.class,
            NewCommand.class,
            ConfigCommand.class,
            ExportCommand.class,
            ImportCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            ResetPasswordCommand.class,
            ResetSecondFactorCommand.class);

    private LintelCommand() {}

    public static void main(String[] arguments) {
        // Picocli would start Groovy just to see whether it is there.
        System.setProperty("picocli.disable.closures", "true");
        XmlLimits.applyToProcess();
        LoggingSetup.toConsole();
        boolean starting = arguments.length > 0 && arguments[0].equals("start");
        if (starting) {
            StartupPreloader.inBackground();
        }
        var commandLine = new CommandLine(new LintelCommand());
        // Reading the other commands' annotations would only delay the server.
        (starting ? List.of(StartCommand.class) : SUBCOMMANDS).forEach(commandLine::addSubcommand);
        System.exit(commandLine
                .registerConverter(Path.class, new PathArgumentConverter())
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof StartupException
                            || failure instanceof DatabaseException
                            || failure instanceof DatabaseUnavailableException)) {
                        throw failure;
                    }
                    command.getErr().println(failure.getMessage());
                    return 1;
                })
                .execute(arguments));
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Lintel " + InstallationFolder.version()};
        }
    }
}
