package io.lintel.container.page;

import io.lintel.container.descriptor.PortletDependency;
import java.util.Map;
import java.util.Set;
import javax.portlet.PortletMode;
import org.jspecify.annotations.Nullable;

/**
 * What a portlet rendered.
 *
 * @param head markup for the document's head
 * @param dependencies each with the markup that loads it, or with nothing if the portal is to provide it
 * @param nextModes null if the portlet does not restrict the next modes
 */
public record RenderedMarkup(
        String body,
        String title,
        String head,
        Map<PortletDependency, String> dependencies,
        @Nullable Set<PortletMode> nextModes) {
    public RenderedMarkup replacing(String text, String replacement) {
        return new RenderedMarkup(
                body.replace(text, replacement), title, head.replace(text, replacement), dependencies, nextModes);
    }
}
