package io.lintel.web.encoding;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** A body that is sent many times. Each of its forms is made once, when a client first asks for it. Thread-safe. */
public final class CachedBody {
    private final byte[] bytes;
    private final CompressionEffort effort;
    private final Map<ContentEncoding, byte[]> forms = new ConcurrentHashMap<>(4);

    public CachedBody(byte[] bytes, CompressionEffort effort) {
        this.bytes = bytes;
        this.effort = effort;
    }

    public int length() {
        return bytes.length;
    }

    public void send(HttpServletRequest request, HttpServletResponse response) throws IOException {
        ContentEncoding encoding = ContentEncoding.choose(request, response, bytes.length);
        byte[] form = forms.get(encoding);
        if (form == null) {
            form = forms.computeIfAbsent(encoding, wanted -> wanted.encode(bytes, bytes.length, effort));
        }
        encoding.sendEncoded(response, form, form.length);
    }
}
