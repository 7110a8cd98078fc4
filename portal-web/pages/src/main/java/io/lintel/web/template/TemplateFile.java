package io.lintel.web.template;

import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ExtensionFile;
import io.lintel.kernel.text.TextDecoding;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import org.jspecify.annotations.Nullable;

/**
 * Where a template was found.
 *
 * @param location how messages name it
 * @param classLoader what its imports can see
 * @param owner null for a file of the branding folder
 */
record TemplateFile(
        String location,
        URI uri,
        ClassLoader classLoader,
        @Nullable Extension owner) {

    static TemplateFile of(ExtensionFile resource) {
        return new TemplateFile(
                resource.location(),
                resource.file().toUri(),
                resource.extension().classLoader(),
                resource.extension());
    }

    /** The template that prints a fragment of plain HTML as it is. */
    private static String verbatim(String html) {
        return html.replace("\\", "\\\\").replace("$", "\\$").replace("<%", "<${''}%");
    }

    String read() {
        try {
            URLConnection connection = uri.toURL().openConnection();
            // A cached connection would hold a jar open after its application is gone.
            connection.setUseCaches(false);
            try (InputStream in = connection.getInputStream()) {
                String text = TextDecoding.decode(in.readAllBytes());
                return location.endsWith(".html") ? verbatim(text) : text;
            }
        } catch (IOException e) {
            throw new TemplateException(location, 0, "cannot be read: " + e.getMessage(), e);
        }
    }
}
