package io.lintel.server.scaffold;

import static java.util.Objects.requireNonNull;

import io.lintel.server.home.InstallationFolder;
import io.lintel.server.tomcat.WebApplications;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lintel new}. */
@Command(name = "new", description = "Writes a small Maven project that builds, passes its test and deploys as it is.")
public final class NewCommand implements Callable<Integer> {
    /** What a site of this name could not be reached under, beside the paths that no application may have. */
    private static final Set<String> TAKEN =
            Set.of("classic", "login", "dologin", "logout", "skins", "scripts", "public", "private");

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(index = "0", paramLabel = "KIND", description = "extension (a site of its own), portlet or skin.")
    private String kind = "";

    @Parameters(
            index = "1",
            paramLabel = "NAME",
            description = "The name of the project's folder and WAR, such as shop.")
    private String name = "";

    @Option(
            names = "--in",
            paramLabel = "DIR",
            defaultValue = "",
            description = "Where to make that folder (default: here).")
    private Path parent = Path.of("");

    @Override
    public Integer call() {
        var command = requireNonNull(spec).commandLine();
        ProjectGenerator.Kind chosen = ProjectGenerator.Kind.named(kind)
                .orElseThrow(() -> new ParameterException(
                        command, "KIND must be extension, portlet or skin, not \"" + kind + "\"."));
        if (!name.matches("[a-z][a-z0-9-]{0,38}[a-z0-9]")) {
            throw new ParameterException(
                    command,
                    "NAME must be 2 to 40 lower-case letters, digits and inner hyphens, and start with a letter, such as my-shop.");
        }
        if (TAKEN.contains(name)
                || WebApplications.RESERVED.contains(name)
                || Files.exists(InstallationFolder.current().extensions().resolve(name))) {
            throw new ParameterException(command, "The portal itself uses the name " + name + "; choose another.");
        }
        Path folder = parent.resolve(name);
        if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            command.getErr().println(folder + " exists already, and is left as it is.");
            return 1;
        }
        var project = new ProjectGenerator(chosen, name, InstallationFolder.current());
        try {
            project.writeTo(folder);
        } catch (IOException e) {
            command.getErr().println(folder + " cannot be written: " + e);
            return 1;
        }
        command.getOut()
                .printf(
                        "Made %s. Build it and drop it into a running portal:%n%n  cd %1$s%n  mvn package%n  cp target/%s.war HOME/deploy/%n%nHOME is the portal's home folder. Then %s.%n",
                        folder, name, project.howToSee());
        return 0;
    }
}
