package io.lintel.content.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.lintel.api.store.DocumentStore;
import io.lintel.content.item.Edition;
import io.lintel.content.item.Item;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TreeTest {
    private static final Instant NOW = Instant.parse("2031-05-05T00:00:00Z");

    private static DocumentStore.Version<Item> stored(String path, int age) {
        var edition = new Edition(Map.of(), null, "ann", NOW.minusSeconds(age));
        return new DocumentStore.Version<>(Item.document(path, "exo:article", "en", edition), 1, "ann", NOW);
    }

    @Test
    void losesNeitherOfTwoItemsThatNodesGaveTheSamePath() {
        var tree = new Tree(Map.of("young", stored("/a/b", 1), "old", stored("/a/b", 2)), NOW);

        assertThat(tree.documentsIn("/a"))
                .extracting(Entry::key, Entry::path)
                .containsExactly(tuple("old", "/a/b"), tuple("young", "/a/b-2"));
        assertThat(tree.document("/a/b")).map(Entry::key).contains("old");
    }

    @Test
    void aFolderDoesNotHoldThoseWhoseNamesStartWithItsOwn() {
        var tree = new Tree(
                Map.of("in", stored("/a/b/c", 1), "beside", stored("/a b/c", 1), "after", stored("/a0/c", 1)), NOW);

        assertThat(tree.below("/a")).extracting(Entry::key).containsExactly("in");
    }
}
