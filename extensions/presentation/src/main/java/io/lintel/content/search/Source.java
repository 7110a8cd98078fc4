package io.lintel.content.search;

import java.util.Map;
import java.util.function.Supplier;

/**
 * A set of texts that the index must mirror.
 *
 * @param name starts each of their keys
 * @param state another instance whenever the texts may have changed
 */
record Source(String name, Object state, Supplier<Map<String, Text>> texts) {
    /** @param stamp differs whenever the words do, and is known without reading them */
    record Text(String language, String title, String stamp, Supplier<String> body) {}
}
