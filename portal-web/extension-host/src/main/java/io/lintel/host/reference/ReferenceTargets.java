package io.lintel.host.reference;

import io.lintel.model.descriptor.DescriptorReference;
import io.lintel.model.site.SiteKey;
import java.util.Optional;

/** What one site descriptor's references may lead to. */
public interface ReferenceTargets {
    boolean has(DescriptorReference reference);

    /** What a reference that leads nowhere most likely stands for. */
    Optional<String> nearest(DescriptorReference reference);

    boolean hasSite(SiteKey site);

    boolean hasApplication(String name);
}
