package io.lintel.kernel.classpath;

import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.xml.XmlReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * A file in an extension's {@code WEB-INF/classes} or in one of its jars.
 *
 * @param container the folder or the jar
 * @param path inside the container, with no leading slash
 */
public record ClassPathFile(Extension extension, Path container, String path) {

    /** How messages name the file: {@code acme/WEB-INF/lib/shop.jar!/conf/configuration.xml}. */
    public String location() {
        return extension.name()
                + (isInJar() ? "/WEB-INF/lib/" + container.getFileName() + "!/" : "/WEB-INF/classes/")
                + path;
    }

    public boolean isInJar() {
        return container.toString().endsWith(".jar");
    }

    public byte[] read() throws IOException {
        return isInJar() ? read(container, path) : read(container.resolve(path), null);
    }

    /** A file, or an entry of it: at most one byte more than {@link XmlReader#MAX_BYTES}, whatever it expands to. */
    public static byte[] read(Path file, @Nullable String entry) throws IOException {
        if (entry == null) {
            try (InputStream in = Files.newInputStream(file)) {
                return in.readNBytes(XmlReader.MAX_BYTES + 1);
            }
        }
        try (var jar = new ZipFile(file.toFile())) {
            ZipEntry found = jar.getEntry(entry);
            if (found == null) {
                throw new NoSuchFileException(file + "!/" + entry);
            }
            return jar.getInputStream(found).readNBytes(XmlReader.MAX_BYTES + 1);
        }
    }
}
