package io.lintel.skin;

/**
 * HTML for a document's head.
 *
 * @param scripts empty on a page that needs none
 */
public record PageHead(String links, String scripts) {}
