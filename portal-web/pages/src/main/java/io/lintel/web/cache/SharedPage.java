package io.lintel.web.cache;

import io.lintel.skin.asset.StaticAsset;
import io.lintel.web.encoding.CachedBody;
import io.lintel.web.encoding.CompressionEffort;
import io.lintel.web.template.TemplateOutput;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * A whole page that is the same for all visitors.
 *
 * @param etag follows from the content, so it outlasts unrelated changes and is the same on every node
 * @param validities of the windows that come from the portlets' own cache, where they expire or an action drops them
 */
public record SharedPage(CachedBody body, String etag, List<BooleanSupplier> validities) {
    static SharedPage of(TemplateOutput html, List<BooleanSupplier> validities) {
        byte[] bytes = html.toBytes(new byte[0]).bytes();
        return new SharedPage(
                new CachedBody(bytes, CompressionEffort.CACHED_PAGE),
                "W/\"" + StaticAsset.hashOf(bytes) + "\"",
                validities);
    }

    boolean isValid() {
        for (BooleanSupplier window : validities) {
            if (!window.getAsBoolean()) {
                return false;
            }
        }
        return true;
    }
}
