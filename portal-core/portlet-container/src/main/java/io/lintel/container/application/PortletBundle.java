package io.lintel.container.application;

import io.lintel.container.descriptor.PortletDescriptor;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A portlet's texts: those that the portal finds, then those on the class path, then those of its descriptor. */
final class PortletBundle extends ResourceBundle {
    static final String TITLE = "javax.portlet.title";
    private static final String SHORT_TITLE = "javax.portlet.short-title";
    private static final String KEYWORDS = "javax.portlet.keywords";
    private static final String DISPLAY_NAME = "javax.portlet.display-name";
    private static final String DESCRIPTION = "javax.portlet.description";

    private final @Nullable ResourceBundle portal;
    private final Supplier<@Nullable ResourceBundle> classPath;
    private final PortletDescriptor portlet;
    private final Locale locale;

    /** @param classPath asked only for a text that the portal lacks, since the search for a missing bundle is slow */
    PortletBundle(
            @Nullable ResourceBundle portal,
            Supplier<@Nullable ResourceBundle> classPath,
            PortletDescriptor portlet,
            Locale locale) {
        this.portal = portal;
        this.classPath = classPath;
        this.portlet = portlet;
        this.locale = locale;
    }

    @Nullable
    String find(String key) {
        return handleGetObject(key) instanceof String text ? text : null;
    }

    @Override
    protected @Nullable Object handleGetObject(String key) {
        if (portal != null && portal.containsKey(key)) {
            return portal.getObject(key);
        }

        ResourceBundle own = classPath.get();
        return own != null && own.containsKey(key) ? own.getObject(key) : inline(key);
    }

    private @Nullable String inline(String key) {
        PortletDescriptor.Texts texts = portlet.texts();
        return switch (key) {
            case TITLE -> texts.title().in(locale).orElse(portlet.name());
            case SHORT_TITLE -> texts.shortTitle().in(locale).orElse(null);
            case KEYWORDS -> texts.keywords().in(locale).orElse(null);
            case DISPLAY_NAME -> texts.displayName().in(locale).orElse(null);
            case DESCRIPTION -> texts.description().in(locale).orElse(null);
            default -> null;
        };
    }

    @Override
    public boolean containsKey(String key) {
        return handleGetObject(key) != null;
    }

    @Override
    public Enumeration<String> getKeys() {
        Set<String> keys = new LinkedHashSet<>();
        Stream.of(portal, classPath.get()).filter(Objects::nonNull).forEach(bundle -> keys.addAll(bundle.keySet()));
        Stream.of(TITLE, SHORT_TITLE, KEYWORDS, DISPLAY_NAME, DESCRIPTION)
                .filter(this::containsKey)
                .forEach(keys::add);
        return Collections.enumeration(keys);
    }

    @Override
    public Locale getLocale() {
        return locale;
    }
}
