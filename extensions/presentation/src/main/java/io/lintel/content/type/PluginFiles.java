package io.lintel.content.type;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.util.Map;

/** The files that the stand-ins of eXo's plugins name: {@code source} as it was written, and its {@code url}. */
public final class PluginFiles {
    private PluginFiles() {}

    public static String source(Map<String, String> entry) {
        return entry.getOrDefault("source", "");
    }

    public static InputStream open(Map<String, String> entry) throws IOException {
        String url = entry.get("url");
        if (url == null) {
            throw new FileNotFoundException("there is no file " + source(entry));
        }
        URLConnection connection = URI.create(url).toURL().openConnection();
        // A cached jar would stay open after its extension has gone.
        connection.setUseCaches(false);
        return connection.getInputStream();
    }

    public static byte[] read(Map<String, String> entry) throws IOException {
        try (InputStream in = open(entry)) {
            return in.readAllBytes();
        }
    }
}
