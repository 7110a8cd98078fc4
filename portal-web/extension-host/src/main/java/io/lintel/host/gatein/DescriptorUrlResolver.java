package io.lintel.host.gatein;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.lintel.kernel.configuration.ConfigurationLocator;
import io.lintel.kernel.configuration.LocatedFile;
import io.lintel.kernel.problem.NearestPath;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ResourceView;
import io.lintel.kernel.resource.SiteScope;
import io.lintel.navigation.importer.DescriptorFile;
import io.lintel.navigation.importer.DescriptorFolder;
import io.lintel.navigation.importer.SitesFolder;
import io.lintel.store.Sha256;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds site descriptors by the URLs that configuration files give for their folders. Thread-safe. */
final class DescriptorUrlResolver {
    private static final Pattern MAIN_SITE = Pattern.compile(
            "(>\\s*(?:portal::)|<(?:portal-name|owner-id)>\\s*)" + SiteScope.MAIN_SITE + "(?=::|\\s*<)");

    private final ResourceView view;
    private final ConfigurationLocator locator;
    private final Path copies;

    /** @param copies a folder for the descriptors that have to be taken out of jars */
    DescriptorUrlResolver(ResourceView view, Path copies) {
        this.view = view;
        this.locator = new ConfigurationLocator(view);
        this.copies = copies;
    }

    static boolean isUsable(String url) {
        return url.matches("(war|jar|classpath|file):.+");
    }

    DescriptorFolder folder(String url, Extension declaringExtension) {
        return fileName ->
                locator.find(url + "/" + fileName, declaringExtension).map(this::onDisk);
    }

    /** The folders below a {@code war:} URL, in any extension. Other schemes cannot be listed. */
    Stream<String> folderNames(String url) {
        return url.startsWith("war:")
                ? view.extensions().stream()
                        .flatMap(extension ->
                                SitesFolder.folderNames(
                                        extension.root().resolve("WEB-INF/" + url.substring("war:".length())))
                                        .stream())
                : Stream.empty();
    }

    /** The folder that a misspelt {@code war:} URL most likely stands for. */
    Optional<String> nearest(String url) {
        return Optional.of(url)
                .filter(each -> each.startsWith("war:"))
                .flatMap(each -> NearestPath.among(
                        view.extensions().stream()
                                .map(extension -> extension.root().resolve("WEB-INF"))
                                .toList(),
                        each.substring("war:".length())))
                .map(path -> "war:" + path);
    }

    private DescriptorFile onDisk(LocatedFile file) {
        if (file.entry() == null) {
            return new DescriptorFile(file.location(), file.file());
        }
        try {
            return copy(file.location(), file.read());
        } catch (IOException e) {
            throw new UncheckedIOException(file.location() + " cannot be taken out of its jar", e);
        }
    }

    /** The same files, with this name wherever they say {@code classic} for the portal site. Lines keep their numbers. */
    DescriptorFolder withMainSite(DescriptorFolder folder, String name) {
        return fileName -> folder.find(fileName).map(file -> {
            try {
                // One character for each byte, so that the file's own encoding does not matter.
                String text = Files.readString(file.path(), ISO_8859_1);
                return copy(
                        file.displayName(),
                        MAIN_SITE.matcher(text).replaceAll("$1" + name).getBytes(ISO_8859_1));
            } catch (IOException e) {
                throw new UncheckedIOException(file.displayName() + " cannot be copied", e);
            }
        });
    }

    private DescriptorFile copy(String location, byte[] bytes) throws IOException {
        Path copy = Files.createDirectories(copies).resolve(Sha256.hex(bytes) + ".xml");
        if (!Files.exists(copy)) {
            Files.move(
                    Files.write(Files.createTempFile(copies, "draft", ""), bytes),
                    copy,
                    StandardCopyOption.ATOMIC_MOVE);
        }
        return new DescriptorFile(location, copy);
    }
}
