package io.lintel.container.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.servlet.ServletOutputStream;
import javax.servlet.WriteListener;
import javax.servlet.http.HttpServletResponse;
import javax.servlet.http.HttpServletResponseWrapper;
import org.jspecify.annotations.Nullable;

/** Keeps a resource that travels inside another answer. Only its cookies reach the client directly. */
public class BufferedResponse extends HttpServletResponseWrapper {
    private static final String CONTENT_TYPE = "Content-Type";

    private final int maxBytes;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private @Nullable PrintWriter writer;
    private @Nullable String contentType;
    private @Nullable String encoding;
    private Charset written = UTF_8;
    private int status = SC_OK;

    public BufferedResponse(HttpServletResponse carrier, int maxBytes) {
        super(carrier);
        this.maxBytes = maxBytes;
    }

    public final byte[] bytes() {
        flushBuffer();
        return bytes.toByteArray();
    }

    /** That of the {@link #bytes}, if they are text. */
    public final Charset charset() {
        return writer != null ? written : declaredCharset();
    }

    private Charset declaredCharset() {
        return encoding == null || !Charset.isSupported(encoding) ? UTF_8 : Charset.forName(encoding);
    }

    /** The one that the portlet has named, since whoever saves a download gets its bytes. */
    protected Charset charsetOfWriter() {
        return declaredCharset();
    }

    /** With the content type. */
    public final Map<String, List<String>> headers() {
        if (contentType != null) {
            headers.put(
                    CONTENT_TYPE,
                    List.of(encoding == null ? contentType : MediaTypes.bare(contentType) + ";charset=" + charset()));
        }
        return headers;
    }

    @Override
    public ServletOutputStream getOutputStream() {
        return new ServletOutputStream() {
            @Override
            public void write(int octet) {
                write(new byte[] {(byte) octet}, 0, 1);
            }

            @Override
            public void write(byte[] more, int offset, int length) {
                if (length > maxBytes - bytes.size()) {
                    throw new IllegalStateException(
                            "a resource that travels inside another answer is limited to " + maxBytes + " bytes");
                }
                bytes.write(more, offset, length);
            }

            @Override
            public boolean isReady() {
                return true;
            }

            @Override
            public void setWriteListener(WriteListener listener) {
                throw new IllegalStateException("the response does not block");
            }
        };
    }

    @Override
    public PrintWriter getWriter() {
        if (writer == null) {
            written = charsetOfWriter();
            writer = new PrintWriter(new OutputStreamWriter(getOutputStream(), written));
        }
        return writer;
    }

    @Override
    public void flushBuffer() {
        if (writer != null) {
            writer.flush();
        }
    }

    @Override
    public void resetBuffer() {
        writer = null;
        bytes.reset();
    }

    @Override
    public void reset() {
        resetBuffer();
        headers.clear();
        status = SC_OK;
    }

    @Override
    public void setContentType(String type) {
        contentType = type;
        String named = MediaTypes.charset(type);
        encoding = named != null ? named : encoding;
    }

    @Override
    public @Nullable String getContentType() {
        return contentType;
    }

    @Override
    public void setCharacterEncoding(String charset) {
        encoding = charset;
    }

    @Override
    public void setStatus(int code) {
        status = code;
    }

    @Override
    public int getStatus() {
        return status;
    }

    @Override
    public void setContentLengthLong(long length) {}

    @Override
    public void setHeader(String name, String value) {
        headers.remove(name);
        addHeader(name, value);
    }

    @Override
    public void addHeader(String name, String value) {
        if (name.equalsIgnoreCase("Set-Cookie")) {
            super.addHeader(name, value);
        } else {
            headers.computeIfAbsent(name, unused -> new ArrayList<>(1)).add(value);
        }
    }

    @Override
    public Collection<String> getHeaderNames() {
        return List.copyOf(headers.keySet());
    }

    @Override
    public Collection<String> getHeaders(String name) {
        return headers.getOrDefault(name, List.of());
    }
}
