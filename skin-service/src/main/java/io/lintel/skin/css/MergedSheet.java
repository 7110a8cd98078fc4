package io.lintel.skin.css;

import java.util.Set;

/** @param files the public paths of the files that went into it */
public record MergedSheet(String css, Set<String> files) {}
