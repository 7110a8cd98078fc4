package io.lintel.kernel.component;

import io.lintel.kernel.configuration.Configuration;
import io.lintel.kernel.configuration.Declared;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;

/** One thing that an assembly keeps alive. It is rebuilt when its blueprint, or that of a dependency, changes. */
sealed interface Blueprint {
    Recipe recipe();

    Stream<String> dependencies();

    record Component(Declared<Configuration.Component> source, Recipe recipe, List<Attachment> plugins)
            implements Blueprint {
        String key() {
            return source.declaration().key();
        }

        @Override
        public Stream<String> dependencies() {
            return Stream.concat(
                    recipe.dependencies(),
                    plugins.stream().flatMap(plugin -> plugin.plugin().dependencies()));
        }
    }

    record Plugin(Configuration.Plugin declaration, Recipe recipe) implements Blueprint {
        @Override
        public Stream<String> dependencies() {
            return recipe.dependencies();
        }
    }

    record Attachment(Plugin plugin, Method method) {}
}
