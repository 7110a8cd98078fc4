package io.lintel.kernel.configuration;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A value inside an {@code object-param}. */
public sealed interface Datum {
    Origin origin();

    /** This value and all the values inside it. */
    default Stream<Datum> flatten() {
        Stream<Datum> parts = Stream.empty();
        if (this instanceof Bean bean) {
            parts = bean.fields().values().stream();
        } else if (this instanceof Items items) {
            parts = items.items().stream();
        } else if (this instanceof Entries entries) {
            parts = entries.entries().stream().flatMap(entry -> Stream.of(entry.getKey(), entry.getValue()));
        }
        return Stream.concat(Stream.of(this), parts.flatMap(Datum::flatten));
    }

    record Scalar(ScalarType type, String text, Origin origin) implements Datum {}

    record Bean(String type, Map<String, Datum> fields, Origin origin) implements Datum {

        /** The texts in a field, in file order; a map gives keys and values in turn. */
        public List<String> texts(String field) {
            return Stream.ofNullable(fields.get(field))
                    .flatMap(Datum::flatten)
                    .flatMap(datum -> datum instanceof Scalar scalar ? Stream.of(scalar.text()) : Stream.empty())
                    .toList();
        }
    }

    /** @param type the collection's class; empty for a list */
    record Items(String type, List<Datum> items, Origin origin) implements Datum {}

    /** @param type the map's class; empty for any map */
    record Entries(String type, List<Map.Entry<Datum, Datum>> entries, Origin origin) implements Datum {}
}
