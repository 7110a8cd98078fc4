package io.lintel.server.cli;

import io.lintel.model.identity.IdentityStore;
import io.lintel.server.home.StartupException;
import io.lintel.store.AuditLog;
import io.lintel.store.Database;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "reset-second-factor",
        description = {
            "Removes an account's authenticator app and recovery codes, and ends its sign-ins and API tokens.",
            "With the embedded database, stop the server first."
        })
final class ResetSecondFactorCommand implements Callable<Integer> {
    @Mixin
    private final HomeOption homeOption = new HomeOption();

    @Parameters(arity = "0..1", paramLabel = "USER", description = "The account (default: root).")
    private String name = "root";

    @Override
    public Integer call() {
        try (Database database = Database.open(homeOption.existingDatabase())) {
            database.execute(handle -> {
                if (!new IdentityStore(database).secondFactors().reset(name)) {
                    throw new StartupException("There is no account \"" + name + "\" with a second factor.");
                }
                new AuditLog(database).record("command line", "audit.second-factor-removed", List.of(name));
            });
            System.out.println("The second factor of " + name
                    + " is removed. If one is required, the next sign-in sets up another.");
            return 0;
        }
    }
}
