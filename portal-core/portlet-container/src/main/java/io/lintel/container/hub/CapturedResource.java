package io.lintel.container.hub;

import io.lintel.container.exchange.BufferedResponse;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import javax.servlet.http.HttpServletResponse;

/** Takes the resource of a partial action, which travels inside the hub's answer. */
public final class CapturedResource extends BufferedResponse {
    private static final int MAX_BYTES = 8 * 1024 * 1024;

    public CapturedResource(HttpServletResponse response) {
        super(response, MAX_BYTES);
    }

    /** It travels as text, so no character need be lost. */
    @Override
    protected Charset charsetOfWriter() {
        return StandardCharsets.UTF_8;
    }

    String content() {
        return new String(bytes(), charset());
    }
}
