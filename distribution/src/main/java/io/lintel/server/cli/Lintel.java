package io.lintel.server.cli;

import io.lintel.model.store.DatabaseException;
import io.lintel.model.store.DatabaseUnavailableException;
import io.lintel.server.check.CheckCommand;
import io.lintel.server.home.Installation;
import io.lintel.server.home.StartupException;
import io.lintel.server.scaffold.NewCommand;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code lintel} command. */
@Command(
        name = "lintel",
        description = "A portal server for GateIn sites and standard portlets.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Lintel.Version.class,
        subcommands = {
            StartCommand.class,
            CheckCommand.class,
            NewCommand.class,
            ConfigCommand.class,
            ExportCommand.class,
            ImportCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            ResetPasswordCommand.class
        })
public final class Lintel {
    private Lintel() {}

    public static void main(String[] arguments) {
        // Picocli would start Groovy just to see whether it is there.
        System.setProperty("picocli.disable.closures", "true");
        Logging.toConsole();
        System.exit(new CommandLine(new Lintel())
                .registerConverter(Path.class, new PathArgument())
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
            return new String[] {"Lintel " + Installation.version()};
        }
    }
}
