package io.lintel.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A request's body as {@code multipart/form-data}. */
final class MultipartBody {
    private final String boundary = UUID.randomUUID().toString();
    private final ByteArrayOutputStream parts = new ByteArrayOutputStream();

    void addText(String name, String value) {
        add("name=" + quote(name), value.getBytes(UTF_8));
    }

    /** @param file null if none was chosen */
    void addFile(String name, @Nullable Path file) {
        String fileName = file == null ? "" : file.getFileName().toString();
        String type = Objects.requireNonNullElse(
                URLConnection.guessContentTypeFromName(fileName), "application/octet-stream");
        try {
            add(
                    "name=" + quote(name) + "; filename=" + quote(fileName) + "\r\nContent-Type: " + type,
                    file == null ? new byte[0] : Files.readAllBytes(file));
        } catch (IOException e) {
            throw new UncheckedIOException(file + " cannot be attached", e);
        }
    }

    String type() {
        return "multipart/form-data; boundary=" + boundary;
    }

    byte[] bytes() {
        var whole = new ByteArrayOutputStream();
        whole.writeBytes(parts.toByteArray());
        whole.writeBytes(("--" + boundary + "--\r\n").getBytes(UTF_8));
        return whole.toByteArray();
    }

    private void add(String disposition, byte[] content) {
        parts.writeBytes(
                ("--" + boundary + "\r\nContent-Disposition: form-data; " + disposition + "\r\n\r\n").getBytes(UTF_8));
        parts.writeBytes(content);
        parts.writeBytes("\r\n".getBytes(UTF_8));
    }

    private static String quote(String name) {
        return '"' + name.replace("\"", "%22").replace("\r", "%0D").replace("\n", "%0A") + '"';
    }
}
