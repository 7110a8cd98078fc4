package io.lintel.kernel.component;

import io.lintel.kernel.configuration.Origin;
import io.lintel.kernel.configuration.Parameter;
import io.lintel.kernel.resource.Extension;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.stream.Stream;

/** How to construct one component or plugin. Equal recipes give objects that behave alike. */
record Recipe(
        Extension owner,
        Origin origin,
        Constructor<?> constructor,
        List<Argument> arguments,
        List<Parameter> parameters) {

    /** The keys of the declared components that it takes. */
    Stream<String> dependencies() {
        return arguments.stream()
                .filter(Argument.Component.class::isInstance)
                .map(argument -> ((Argument.Component) argument).key());
    }
}
