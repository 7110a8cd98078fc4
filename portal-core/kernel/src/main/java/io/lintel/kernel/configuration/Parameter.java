package io.lintel.kernel.configuration;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An entry of {@code init-params}. */
public sealed interface Parameter {
    String name();

    record Value(String name, String value) implements Parameter {}

    record Values(String name, List<String> values) implements Parameter {}

    record Pairs(String name, Map<String, String> properties) implements Parameter {}

    record Instance(String name, Datum.Bean object) implements Parameter {}

    /** The texts of the {@code value-param} or {@code values-param} with this name. */
    static List<String> texts(List<Parameter> parameters, String name) {
        return parameters.stream()
                .filter(parameter -> parameter.name().equals(name))
                .flatMap(parameter -> parameter instanceof Values list
                        ? list.values().stream()
                        : parameter instanceof Value one ? Stream.of(one.value()) : Stream.<String>empty())
                .filter(text -> !text.isEmpty())
                .toList();
    }

    /** The objects of all {@code object-param}s, and the objects inside those. */
    static List<Datum.Bean> beans(List<Parameter> parameters) {
        return parameters.stream()
                .flatMap(parameter -> parameter instanceof Instance instance
                        ? instance.object().flatten()
                        : Stream.empty())
                .flatMap(datum -> datum instanceof Datum.Bean bean ? Stream.of(bean) : Stream.empty())
                .toList();
    }
}
