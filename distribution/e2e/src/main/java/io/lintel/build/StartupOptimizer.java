package io.lintel.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lintel.kernel.classpath.ClassPathFiles;
import io.lintel.kernel.resource.Extension;
import io.lintel.server.home.InstallationFolder;
import io.lintel.web.template.TemplateCompiler;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.CookieManager;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.apache.commons.io.FileUtils;

/**
 * The build's last step, which makes the distribution start fast: it compiles the bundled templates, then runs the
 * server once to list the classes that it loads. The launcher makes the JVM's class data archive from that list.
 */
public final class StartupOptimizer {
    private static final String PASSWORD = UUID.randomUUID().toString();
    private static final String RUNNING = "Lintel is running at ";

    private StartupOptimizer() {}

    /** @param arguments the distribution's folder */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        var installation = new InstallationFolder(Path.of(arguments[0]));
        try (DirectoryStream<Path> extensions = Files.newDirectoryStream(installation.extensions())) {
            for (Path root : extensions) {
                precompile(root);
            }
        }
        try (DirectoryStream<Path> signed = Files.newDirectoryStream(installation.lib(), "bcprov-*.jar")) {
            for (Path jar : signed) {
                removeSignature(jar);
            }
        }
        Path home = Files.createTempDirectory("lintel-rehearsal");
        try {
            run(installation, home);
        } finally {
            FileUtils.deleteDirectory(home.toFile());
        }
    }

    /**
     * Bouncy Castle's manifest has a digest for each of thousands of classes, and a start reads it twice. Only a JCE
     * provider needs the signature, and Lintel calls the classes directly.
     */
    private static void removeSignature(Path jar) throws IOException {
        try (FileSystem contents = FileSystems.newFileSystem(jar)) {
            Path file = contents.getPath(JarFile.MANIFEST_NAME);
            var manifest = new Manifest(new ByteArrayInputStream(Files.readAllBytes(file)));
            manifest.getEntries().clear();
            try (OutputStream out = Files.newOutputStream(file)) {
                manifest.write(out);
            }
            try (DirectoryStream<Path> signatures = Files.newDirectoryStream(file.getParent(), "*.{SF,DSA,RSA}")) {
                for (Path signature : signatures) {
                    Files.delete(signature);
                }
            }
        }
    }

    private static void precompile(Path root) throws IOException {
        List<URL> classPath =
                new ArrayList<>(List.of(root.resolve("WEB-INF/classes").toUri().toURL()));
        for (Path jar : ClassPathFiles.jarsOf(root)) {
            classPath.add(jar.toUri().toURL());
        }
        String name = root.getFileName().toString();
        try (var loader = new URLClassLoader(classPath.toArray(URL[]::new), StartupOptimizer.class.getClassLoader())) {
            TemplateCompiler.precompile(new Extension(name, name, root, loader, true));
        }
    }

    private static void run(InstallationFolder installation, Path home) throws IOException, InterruptedException {
        var launcher = new ProcessBuilder(
                        installation.root().resolve("bin/lintel").toString(),
                        "start",
                        "--home",
                        home.toString(),
                        "--port",
                        "0")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .directory(home.toFile());
        // The builder's own settings could name a real database.
        launcher.environment().keySet().removeIf(name -> name.startsWith("LINTEL_"));
        launcher.environment().put("LINTEL_ADMIN_PASSWORD", PASSWORD);
        launcher.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList=classes.list");
        // A template that the build has not compiled, so that Groovy's compiler is on the list.
        Path footer = home.resolve("branding/default/groovy/groovy/webui/component/UIFooterPortlet.gtmpl");
        Files.createDirectories(footer.getParent());
        Files.writeString(footer, "<% [1, 2].each { %>$it<% } %>");
        Process server = launcher.start();
        try {
            String line = server.inputReader(UTF_8)
                    .lines()
                    .filter(printed -> printed.startsWith(RUNNING))
                    .findFirst()
                    .orElseThrow(() -> new IOException("the server did not start"));
            browse(URI.create(line.substring(RUNNING.length())));
        } finally {
            server.destroy();
            server.waitFor();
        }
        Files.copy(
                home.resolve("classes.list"),
                installation.root().resolve("lib/classes.list"),
                StandardCopyOption.REPLACE_EXISTING);
    }

    private static void browse(URI server) throws IOException, InterruptedException {
        HttpClient browser = HttpClient.newBuilder()
                .cookieHandler(new CookieManager())
                .followRedirects(HttpClient.Redirect.NORMAL)
                .build();
        List<HttpRequest.Builder> requests = List.of(
                HttpRequest.newBuilder(server),
                HttpRequest.newBuilder(server.resolve("portal/login"))
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString("username=root&password=" + PASSWORD)),
                HttpRequest.newBuilder(server).header("Accept-Encoding", "zstd"),
                HttpRequest.newBuilder(server.resolve("api/v1/sites")));
        for (HttpRequest.Builder request : requests) {
            HttpResponse<Void> response = browser.send(
                    request.timeout(Duration.ofMinutes(2)).build(), HttpResponse.BodyHandlers.discarding());
            if (response.statusCode() != HttpURLConnection.HTTP_OK) {
                throw new IOException(response.uri() + " answered " + response.statusCode());
            }
        }
    }
}
