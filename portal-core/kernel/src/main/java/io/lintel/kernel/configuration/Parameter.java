package io.lintel.kernel.configuration;

import java.util.List;
import java.util.Map;

/** An entry of {@code init-params}. */
public sealed interface Parameter {
    String name();

    record Value(String name, String value) implements Parameter {}

    record Values(String name, List<String> values) implements Parameter {}

    record Pairs(String name, Map<String, String> properties) implements Parameter {}

    record Instance(String name, Datum.Bean object) implements Parameter {}
}
