package io.lintel.container.descriptor;

import java.util.Map;
import java.util.Set;

public record FilterDefinition(
        String name, String className, int ordinal, Set<Phase> phases, Map<String, String> initParameters) {}
