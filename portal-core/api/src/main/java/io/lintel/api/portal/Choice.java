package io.lintel.api.portal;

/** A language or skin that the user can pick. Strings are HTML-safe. */
public interface Choice {
    /** A language tag such as {@code pt-BR}, or a skin's name. */
    String getName();

    /** A language is named in that language. */
    String getLabel();

    /** Saves the choice and returns to this page. */
    String getUrl();

    boolean isCurrent();
}
