package io.lintel.e2e.support;

import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.testing.internal.ServerProcess;
import java.io.IOException;
import java.net.CookiePolicy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Does what a page of the manual says, from top to bottom, as its reader would.
 *
 * <ul>
 *   <li>A block of {@code sh} is run. The folder and the exported variables carry over to the next. One that ends with
 *       {@code lintel start} is left running, on a free port, and the reader goes on in a new terminal.
 *   <li>Any other block is written to the file that the paragraph before it ends with, as in "Create `a/b.txt`:".
 *   <li>Where a paragraph links {@code <http://localhost:8080/…>}, that page must say what the paragraph has in curly
 *       quotes.
 * </ul>
 */
public final class ManualReader implements AutoCloseable {
    private static final Pattern PART = Pattern.compile("(?ms)^```(\\w+)\\n(.*?)^```$|^(\\S.*?)(?:\\n\\n|\\z)");
    private static final Pattern FILE = Pattern.compile("`([^`]+)`:\\z");
    private static final Pattern LINK = Pattern.compile("<http://localhost:8080(/[^>]*)>");
    private static final Pattern QUOTED = Pattern.compile("“([^”]+)”");

    private final Path firstFolder;
    private final Path userHome;
    private final Map<String, String> environment = new HashMap<>();
    private final StringBuilder output = new StringBuilder();
    private Path folder;
    private ServerProcess server;
    private int pagesSeen;

    /**
     * @param folder where the reader opens each terminal
     * @param userHome what {@code ~} stands for
     */
    public ManualReader(Path folder, Path userHome, Map<String, String> variables) throws IOException {
        this.firstFolder = folder;
        this.folder = folder;
        this.userHome = Files.createDirectories(userHome);
        environment.putAll(variables);
        environment.putAll(Map.of("HOME", userHome.toString(), "JAVA_OPTS", "-XX:TieredStopAtLevel=1"));
        // npm keeps its settings and downloads below the real home.
        String realHome = System.getProperty("user.home");
        Map.of("npm_config_cache", realHome + "/.npm", "npm_config_userconfig", realHome + "/.npmrc")
                .forEach((name, value) -> environment.put(name, System.getenv().getOrDefault(name, value)));
    }

    /** @param page below {@code docs/} */
    public void follow(String page) throws IOException, InterruptedException {
        String paragraph = "";
        String text =
                Files.readString(CheckoutPaths.DISTRIBUTION.resolve("docs").resolve(page));
        for (MatchResult part : PART.matcher(text).results().toList()) {
            if (part.group(1) == null) {
                paragraph = part.group(3).replace('\n', ' ');
                look(paragraph);
            } else if (part.group(1).equals("sh")) {
                run(part.group(2));
            } else {
                write(paragraph, part.group(2));
            }
        }
    }

    /** What the commands have printed. */
    public String output() {
        return output.toString();
    }

    public int pagesSeen() {
        return pagesSeen;
    }

    private void write(String paragraph, String content) throws IOException {
        Matcher name = FILE.matcher(paragraph);
        assertThat(name.find()).as("a file's name at the end of: " + paragraph).isTrue();
        Path file = folder.resolve(name.group(1));
        Files.createDirectories(file.getParent());
        Files.writeString(file, content);
    }

    private void run(String commands) throws IOException, InterruptedException {
        if (commands.contains("lintel start")) {
            ProcessBuilder terminal = terminal(commands.replace("lintel start", "exec lintel start"));
            terminal.environment().put("LINTEL_PORT", "0");
            server = new ServerProcess(terminal, userHome.resolve("portal.log"));
            Files.deleteIfExists(userHome.resolve(".exported"));
            folder = firstFolder;
            return;
        }
        CommandResult result = CommandResult.run(terminal(commands + "export -p >~/.exported; pwd >~/.folder"));
        assertThat(result.exitCode()).as(commands + result.output()).isZero();
        output.append(result.output());
        folder = Path.of(Files.readString(userHome.resolve(".folder")).strip());
    }

    private ProcessBuilder terminal(String commands) {
        String script = "[ ! -f ~/.exported ] || . ~/.exported\n" + commands;
        var terminal = new ProcessBuilder("bash", "-e", "-c", script)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        terminal.environment().keySet().removeIf(name -> name.startsWith("LINTEL_") || name.startsWith("MAVEN_"));
        terminal.environment().putAll(environment);
        // Else the shell would not know a folder by its link's name.
        terminal.environment().put("PWD", folder.toString());
        return terminal;
    }

    private void look(String paragraph) {
        Matcher link = LINK.matcher(paragraph);
        if (link.find()) {
            List<String> expected = QUOTED.matcher(paragraph)
                    .results()
                    .map(found -> found.group(1))
                    .toList();
            var visitor = new PortalClient(server.url(), CookiePolicy.ACCEPT_NONE);
            RunningServer.eventually(
                    () -> assertThat(visitor.open(link.group(1)).html().text())
                            .as(() -> "the page, while the portal has printed:\n"
                                    + server.log().text())
                            .contains(expected));
            pagesSeen++;
        }
    }

    @Override
    public void close() {
        if (server != null) {
            server.close();
        }
    }
}
