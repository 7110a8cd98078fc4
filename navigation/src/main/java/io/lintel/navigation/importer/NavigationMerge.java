package io.lintel.navigation.importer;

import io.lintel.navigation.descriptor.NavigationDescriptor;
import io.lintel.navigation.tree.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Merges nodes by a mode alone, for what an administrator asks for and so needs no protection from. */
public final class NavigationMerge {
    private NavigationMerge() {}

    public static List<Node> apply(List<Node> stored, NavigationDescriptor.Fragment fragment, ImportMode mode) {
        return new NodeMerge(new ByMode(mode)).apply(stored, fragment);
    }

    private record ByMode(ImportMode mode) implements NodeJudge {
        @Override
        public boolean accepts(String item, Object offered, @Nullable Object current) {
            return current == null || mode == ImportMode.MERGE || mode == ImportMode.OVERWRITE;
        }

        @Override
        public boolean evicts(String item) {
            return mode == ImportMode.OVERWRITE;
        }

        @Override
        public boolean leads() {
            return mode == ImportMode.OVERWRITE;
        }
    }
}
