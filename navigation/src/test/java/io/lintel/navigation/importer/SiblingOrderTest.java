package io.lintel.navigation.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class SiblingOrderTest {
    @Property(tries = 300, seed = "31")
    void everyNameComesOnceAndTheChosenSideKeepsItsOrder(
            @ForAll("names") List<String> stored, @ForAll("names") List<String> file) {
        Set<String> all = new HashSet<>(stored);
        all.addAll(file);

        assertThat(SiblingOrder.keepingStored(stored, file))
                .containsExactlyInAnyOrderElementsOf(all)
                .filteredOn(stored::contains)
                .isEqualTo(stored);
        assertThat(SiblingOrder.followingFile(stored, file))
                .containsExactlyInAnyOrderElementsOf(all)
                .filteredOn(file::contains)
                .isEqualTo(file);
    }

    @Provide
    Arbitrary<List<String>> names() {
        return Arbitraries.strings()
                .withCharRange('a', 'j')
                .ofLength(1)
                .list()
                .uniqueElements()
                .ofMaxSize(8);
    }
}
