package io.lintel.kernel.component;

import io.lintel.api.component.Components;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** {@link Components} over a directory and a source of the declared components. */
record Registry(Directory directory, Function<String, Optional<Object>> declared) implements Components {

    @Override
    public Optional<Object> find(String key) {
        return directory.byKey(key).flatMap(this::valueOf);
    }

    @Override
    public <T> Optional<T> find(Class<T> type) {
        return directory.byType(type, "").flatMap(this::valueOf).map(type::cast);
    }

    @Override
    public <T> List<T> findAll(Class<T> type) {
        return directory.allOf(type).stream()
                .flatMap(argument -> valueOf(argument).stream())
                .map(type::cast)
                .toList();
    }

    private Optional<Object> valueOf(Argument argument) {
        return argument instanceof Argument.Component component
                ? declared.apply(component.key())
                : Optional.ofNullable(directory.platform().builtIns().get(((Argument.BuiltIn) argument).key()));
    }
}
