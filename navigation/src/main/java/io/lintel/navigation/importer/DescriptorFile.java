package io.lintel.navigation.importer;

import java.nio.file.Path;

/** @param displayName how messages name the file */
public record DescriptorFile(String displayName, Path path) {}
