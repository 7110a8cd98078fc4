package io.lintel.host.reference;

import io.lintel.model.descriptor.DescriptorReference;

/** What a running portal has beyond its files, such as the pages that were made in the console. */
public interface StoredTargets {
    /** For a check without a server. */
    StoredTargets NONE = new StoredTargets() {
        @Override
        public boolean has(DescriptorReference.Kind kind, String target) {
            return false;
        }

        @Override
        public String absence() {
            return "neither among these files nor bundled";
        }
    };

    /** A site is named by its key. */
    boolean has(DescriptorReference.Kind kind, String target);

    /** Completes "the application is …" for one that cannot be found. */
    String absence();
}
