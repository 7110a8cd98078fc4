package io.lintel.model.layout;

/** The place in the shared layout where the current site goes. */
public record SiteBody() implements LayoutItem {}
