package io.lintel.model.layout;

/** The place in a site's layout where the current page goes. */
public record PageBody() implements LayoutItem {}
