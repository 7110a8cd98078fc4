package io.lintel.kernel.classpath;

import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.xml.XmlReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * A file in an extension's {@code WEB-INF/classes} or in one of its jars.
 *
 * @param container the folder or the jar
 * @param path inside the container, with no leading slash
 */
public record ClassPathFile(Extension extension, Path container, String path) {

    /** How messages name the file: {@code acme/WEB-INF/lib/shop.jar!/conf/configuration.xml}. */
    public String location() {
        String within = extension.root().relativize(container).toString().replace(File.separatorChar, '/');
        return extension.name() + "/" + within + (isInJar() ? "!/" : "/") + path;
    }

    /** At most one byte more than {@link XmlReader#MAX_BYTES}, whatever a jar's entry expands to. */
    public byte[] read() throws IOException {
        if (!isInJar()) {
            try (InputStream in = Files.newInputStream(container.resolve(path))) {
                return in.readNBytes(XmlReader.MAX_BYTES + 1);
            }
        }
        try (var jar = new ZipFile(container.toFile())) {
            ZipEntry entry = jar.getEntry(path);
            if (entry == null) {
                throw new NoSuchFileException(location());
            }
            return jar.getInputStream(entry).readNBytes(XmlReader.MAX_BYTES + 1);
        }
    }

    private boolean isInJar() {
        return container.toString().endsWith(".jar");
    }
}
