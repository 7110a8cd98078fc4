package io.lintel.kernel.configuration;

import java.util.List;
import java.util.Map;

/** A value inside an {@code object-param}. */
public sealed interface Datum {
    Origin origin();

    record Scalar(ScalarType type, String text, Origin origin) implements Datum {}

    record Bean(String type, Map<String, Datum> fields, Origin origin) implements Datum {}

    /** @param type the collection's class; empty for a list */
    record Items(String type, List<Datum> items, Origin origin) implements Datum {}

    /** @param type the map's class; empty for any map */
    record Entries(String type, List<Map.Entry<Datum, Datum>> entries, Origin origin) implements Datum {}
}
