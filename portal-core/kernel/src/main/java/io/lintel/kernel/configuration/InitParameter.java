package io.lintel.kernel.configuration;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** An entry of {@code init-params}. */
public sealed interface InitParameter {
    String name();

    record Value(String name, String value) implements InitParameter {}

    record Values(String name, List<String> values) implements InitParameter {}

    record Pairs(String name, Map<String, String> properties) implements InitParameter {}

    record Instance(String name, ObjectValue.Bean object) implements InitParameter {}

    /** The texts of the {@code value-param} or {@code values-param} with this name. */
    static List<String> texts(List<InitParameter> parameters, String name) {
        return parameters.stream()
                .filter(parameter -> parameter.name().equals(name))
                .flatMap(parameter -> parameter instanceof Values list
                        ? list.values().stream()
                        : parameter instanceof Value one ? Stream.of(one.value()) : Stream.<String>empty())
                .filter(text -> !text.isEmpty())
                .toList();
    }

    /** Where an {@code object-param} first has this text. */
    static Optional<DeclarationOrigin> originOf(List<InitParameter> parameters, String field, String text) {
        return beans(parameters).stream()
                .flatMap(bean -> Stream.ofNullable(bean.fields().get(field)))
                .flatMap(ObjectValue::flatten)
                .filter(value -> value instanceof ObjectValue.Scalar scalar
                        && scalar.text().equals(text))
                .map(ObjectValue::origin)
                .findFirst();
    }

    /** The objects of all {@code object-param}s, and the objects inside those. */
    static List<ObjectValue.Bean> beans(List<InitParameter> parameters) {
        return parameters.stream()
                .flatMap(parameter -> parameter instanceof Instance instance
                        ? instance.object().flatten()
                        : Stream.empty())
                .flatMap(value -> value instanceof ObjectValue.Bean bean ? Stream.of(bean) : Stream.empty())
                .toList();
    }
}
