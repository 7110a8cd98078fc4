package io.lintel.wsrp.portlet;

import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.api.store.DocumentStore;
import io.lintel.wsrp.MemoryStorage;
import org.junit.jupiter.api.Test;

class WindowClonesTest {
    private final MemoryStorage storage = new MemoryStorage();
    private final WindowClones clones = new WindowClones(storage);
    private final DocumentStore<WindowClones.StoredClone> stored =
            storage.documents("wsrp.clone", WindowClones.StoredClone.class);

    @Test
    void aCloneThatItsProducerHasLostIsForgottenWithItsHistory() {
        clones.remember("teal", new CloneReference("handle", ""));

        assertThat(clones.forget("teal")).isTrue();
        assertThat(stored.history("teal")).isEmpty();
        assertThat(clones.forget("teal")).isFalse();
    }

    @Test
    void theOldestGivesWayToANewOne() {
        for (int i = 0; i < 20_000; i++) {
            stored.put("key" + i, new WindowClones.StoredClone("handle", ""), DocumentStore.NEW);
        }
        clones.remember("teal", new CloneReference("handle", ""));

        assertThat(stored.all()).hasSize(20_000).containsKey("teal").doesNotContainKey("key0");
    }
}
