package io.lintel.skin.sheet;

/**
 * A style sheet that is in no file. Relative addresses in it start at {@code /portal/}.
 *
 * @param id the id of its link, and its name in messages
 */
public record StyleText(String id, String css) {}
