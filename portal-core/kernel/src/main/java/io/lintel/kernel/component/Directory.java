package io.lintel.kernel.component;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Decides which component answers to a key or a type.
 *
 * @param types the classes of the declared components, by key, in declaration order
 */
record Directory(Map<String, Class<?>> types, Platform platform) {

    Optional<Argument> byKey(String key) {
        return types.containsKey(key)
                ? Optional.of(new Argument.Component(key))
                : platform.builtInKey(key).map(Argument.BuiltIn::new);
    }

    /** @param except the asker's own key: a replacement that asks for its own interface gets the built-in one */
    Optional<Argument> byType(Class<?> type, String except) {
        Class<?> keyed = type.getName().equals(except) ? null : types.get(type.getName());
        if (keyed != null && type.isAssignableFrom(keyed)) {
            return Optional.of(new Argument.Component(type.getName()));
        }
        if (platform.builtIns().containsKey(type)) {
            return Optional.of(new Argument.BuiltIn(type));
        }
        return allOf(type).stream()
                .filter(argument -> type != Object.class && !argument.equals(new Argument.Component(except)))
                .reduce((earlier, later) -> later);
    }

    List<Argument> allOf(Class<?> type) {
        List<Argument> found = new ArrayList<>();
        platform.builtIns().keySet().stream()
                .filter(key -> type.isAssignableFrom(key) && !types.containsKey(key.getName()))
                .sorted(Comparator.comparing(Class::getName))
                .forEach(key -> found.add(new Argument.BuiltIn(key)));
        types.forEach((key, declared) -> {
            if (type.isAssignableFrom(declared)) {
                found.add(new Argument.Component(key));
            }
        });
        return found;
    }
}
