package io.lintel.api.component;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The {@code init-params} of a component or plugin, by name and in file order. A constructor receives them by
 * declaring a parameter of this type.
 *
 * @param values from {@code value-param}
 * @param lists from {@code values-param}
 * @param properties from {@code properties-param}
 * @param objects from {@code object-param}
 */
public record Parameters(
        Map<String, String> values,
        Map<String, List<String>> lists,
        Map<String, Map<String, String>> properties,
        Map<String, Object> objects) {

    public static final Parameters NONE = new Parameters(Map.of(), Map.of(), Map.of(), Map.of());

    /** Empty when the parameter is absent or blank. */
    public Optional<String> value(String name) {
        return Optional.ofNullable(values.get(name)).filter(value -> !value.isEmpty());
    }

    /** Empty when the parameter is absent. */
    public List<String> list(String name) {
        return lists.getOrDefault(name, List.of());
    }

    /** The objects of this class, whatever their names. */
    public <T> List<T> objectsOf(Class<T> type) {
        return objects.values().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }
}
