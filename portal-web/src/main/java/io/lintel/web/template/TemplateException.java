package io.lintel.web.template;

import org.jspecify.annotations.Nullable;

/** A template is missing, does not compile, or failed while running. The message names its file and line. */
public final class TemplateException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TemplateException(String location, int line, String reason, @Nullable Throwable cause) {
        super(location + (line > 0 ? ":" + line : "") + ": " + reason, cause);
    }
}
