package io.lintel.container.exchange;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.servlet.http.HttpServletResponse;

/** The headers that the portal had set before a portlet got the response, and that a reset must not lose. */
public final class SavedHeaders {
    private final Map<String, List<String>> headers = new HashMap<>();

    public SavedHeaders(HttpServletResponse response) {
        response.getHeaderNames().forEach(name -> headers.put(name, List.copyOf(response.getHeaders(name))));
    }

    public void resetTo(HttpServletResponse response) {
        response.reset();
        headers.forEach((name, values) -> values.forEach(value -> response.addHeader(name, value)));
    }
}
