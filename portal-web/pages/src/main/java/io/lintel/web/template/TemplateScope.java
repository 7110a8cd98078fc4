package io.lintel.web.template;

import io.lintel.kernel.resource.Extension;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a running template reads from and writes to. */
public interface TemplateScope {
    /** What {@link #variable} returns for a name that it does not know; null is a value. */
    Object UNKNOWN = new Object();

    @Nullable
    Object variable(String name);

    TemplateOutput output();

    Locale locale();

    /** Told before each template runs. */
    default void starting(TemplateTraits traits) {}

    /** Told whose file is about to run: an extension's, or with null the branding folder's. */
    default void using(@Nullable Extension owner) {}
}
