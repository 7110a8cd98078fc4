package io.lintel.content.library;

import io.lintel.content.item.ContentPaths;
import io.lintel.content.item.Item;

/** An item with its place in the store. */
public record Entry(String key, long revision, Item item) {
    public String path() {
        return item.path();
    }

    public String name() {
        return ContentPaths.name(item.path());
    }

    public String folder() {
        return ContentPaths.parent(item.path());
    }

    public boolean is(String type) {
        return item.type().equals(type);
    }
}
